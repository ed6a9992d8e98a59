package org.evogames.benchmarks.gallery;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** {@code ScaleFreeDilemma}, where 1 is a cooperator. Payoffs are worked out once for a step. */
public final class HandScaleFree {
    private static final double TEMPTATION = 1.5;

    private HandScaleFree() {}

    /** The share of cooperators. */
    public static double run(int[][] neighbours, int steps, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int agents = neighbours.length;
        int[] moves = IntStream.range(0, agents).map(agent -> agent % 2).toArray();
        Draws.shuffle(moves, agents, random);
        int[] next = new int[agents];
        double[] payoffs = new double[agents];
        for (int step = 0; step < steps; step++) {
            for (int agent = 0; agent < agents; agent++) {
                int cooperators = 0;
                for (int other : neighbours[agent]) {
                    cooperators += moves[other];
                }
                payoffs[agent] = cooperators * (moves[agent] == 1 ? 1 : TEMPTATION);
            }
            for (int agent = 0; agent < agents; agent++) {
                int[] around = neighbours[agent];
                int other = around[random.nextInt(around.length)];
                boolean copies = moves[other] != moves[agent]
                        && random.nextDouble() * TEMPTATION * Math.max(around.length, neighbours[other].length)
                                < payoffs[other] - payoffs[agent];
                next[agent] = moves[copies ? other : agent];
            }
            int[] last = moves;
            moves = next;
            next = last;
        }
        return Arrays.stream(moves).average().orElseThrow();
    }
}
