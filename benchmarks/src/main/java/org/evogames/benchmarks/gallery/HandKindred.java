package org.evogames.benchmarks.gallery;

import java.util.Arrays;
import java.util.SplittableRandom;

/** {@code KindredDilemma}. A culture is a number of five hexadecimal digits, so one comparison tells who plays whom. */
public final class HandKindred {
    private static final double[][] PAYOFFS = {{1, -0.1}, {1.1, 0}};

    private final int[][] neighbours;
    private final SplittableRandom random;
    private final int[] cultures;
    private final int[] moves;

    private HandKindred(int[][] neighbours, long seed) {
        this.neighbours = neighbours;
        random = new SplittableRandom(seed);
        moves = random.ints(neighbours.length, 0, 2).toArray();
        cultures = new int[neighbours.length];
        for (int digit = 0; digit < 5 * cultures.length; digit++) {
            cultures[digit / 5] = 16 * cultures[digit / 5] + random.nextInt(10);
        }
    }

    /** The share of cooperators. */
    public static double run(int[][] neighbours, int steps, long seed) {
        HandKindred world = new HandKindred(neighbours, seed);
        for (int turn = steps * neighbours.length; turn > 0; turn--) {
            world.turn();
        }
        return 1 - Arrays.stream(world.moves).average().orElseThrow();
    }

    private void turn() {
        int agent = random.nextInt(moves.length);
        assimilate(agent, neighbours[agent][random.nextInt(4)]);
        int other = neighbours[agent][random.nextInt(4)];
        if ((cultures[agent] != cultures[other] || moves[agent] != moves[other])
                && random.nextDouble() * (1 + Math.exp(10 * (payoff(agent) - payoff(other)))) < 1) {
            cultures[agent] = cultures[other];
            moves[agent] = moves[other];
        }
        if (random.nextDouble() < 0.02) {
            int shift = 4 * random.nextInt(5);
            cultures[agent] = (cultures[agent] & ~(15 << shift)) | (random.nextInt(10) << shift);
        }
    }

    private void assimilate(int agent, int other) {
        int difference = cultures[agent] ^ cultures[other];
        int differing = 0;
        for (int rest = difference; rest != 0; rest >>= 4) {
            differing += (rest & 15) == 0 ? 0 : 1;
        }
        if (differing > 0 && random.nextInt(5) >= differing) {
            int digit;
            do {
                digit = difference & (15 << (4 * random.nextInt(5)));
            } while (digit == 0);
            cultures[agent] ^= digit;
        }
    }

    private double payoff(int agent) {
        double[] row = PAYOFFS[moves[agent]];
        double total = 0;
        for (int other : neighbours[agent]) {
            total += cultures[other] == cultures[agent] ? row[moves[other]] : 0;
        }
        return total;
    }
}
