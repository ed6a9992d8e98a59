package org.evogames.benchmarks.gallery;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** {@code GroupConflict}, with a row of 20 moves for each of 20 groups, where 1 is an altruist. */
public final class HandGroupConflict {
    private static final int SIZE = 20;

    private HandGroupConflict() {}

    /** The share of altruists. */
    public static double run(int steps, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[][] groups = new int[20][];
        Arrays.setAll(groups, group -> random.ints(SIZE, 0, 2).toArray());
        int[] order = IntStream.range(0, groups.length).toArray();
        for (int step = 0; step < steps; step++) {
            for (int[] group : groups) {
                imitate(group, random);
            }
            Draws.shuffle(order, order.length, random);
            for (int place = 0; place < order.length; place += 2) {
                meet(groups[order[place]], groups[order[place + 1]], random);
            }
        }
        return Arrays.stream(groups).flatMapToInt(Arrays::stream).average().orElseThrow();
    }

    private static void imitate(int[] group, SplittableRandom random) {
        int altruists = altruists(group);
        double theirs = altruists * (9 + 2.0 * (altruists - 1) / (SIZE - 1));
        double others = (SIZE - altruists) * (10 + 2.0 * altruists / (SIZE - 1));
        double chance = 0.998 * theirs / (theirs + others) + 0.001;
        for (int place = 0; place < SIZE; place++) {
            group[place] = random.nextDouble() < chance ? 1 : 0;
        }
    }

    /** Each altruist adds 1 to the total payoff of its group, so the group with more of them wins. */
    private static void meet(int[] one, int[] other, SplittableRandom random) {
        if (random.nextDouble() < 0.25) {
            boolean wins = altruists(one) > altruists(other);
            System.arraycopy(wins ? one : other, 0, wins ? other : one, 0, SIZE);
        }
        for (int place = 0; place < SIZE; place++) {
            if (random.nextDouble() < 0.05) {
                int leaving = one[place];
                one[place] = other[place];
                other[place] = leaving;
            }
        }
    }

    private static int altruists(int[] group) {
        int count = 0;
        for (int move : group) {
            count += move;
        }
        return count;
    }
}
