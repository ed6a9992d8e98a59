package org.evogames.benchmarks.gallery;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** {@code TaggedBargaining}. Each agent has a ring of recalled demands for each tag, and a count of each demand in it. */
public final class HandBargaining {
    private static final int EACH = 50;
    private static final int RECALLED = 20;

    private final SplittableRandom random;
    private final int[][] seen = new int[4 * EACH][RECALLED];
    private final int[][] counts = new int[4 * EACH][3];
    private final int[] oldest = new int[4 * EACH];

    private HandBargaining(long seed) {
        random = new SplittableRandom(seed);
        for (int ring = 0; ring < seen.length; ring++) {
            int tag = ring % 2;
            int first = ring / 2 / EACH == tag ? 1 : 2 - 2 * tag;
            Arrays.fill(seen[ring], first);
            counts[ring][first] = RECALLED;
        }
    }

    /** How much more the dark earn than the light in the last step. */
    public static double run(int steps, long seed) {
        HandBargaining society = new HandBargaining(seed);
        int[] order = IntStream.range(0, 2 * EACH).toArray();
        int[] earned = new int[2];
        for (int step = 0; step < steps; step++) {
            Draws.shuffle(order, order.length, society.random);
            Arrays.fill(earned, 0);
            for (int place = 0; place < order.length; place += 2) {
                society.bargain(order[place], order[place + 1], earned);
            }
        }
        return (double) (earned[0] - earned[1]) / EACH;
    }

    private void bargain(int one, int other, int[] earned) {
        int first = demand(2 * one + other / EACH);
        int second = demand(2 * other + one / EACH);
        recall(2 * one + other / EACH, second);
        recall(2 * other + one / EACH, first);
        if (first + second <= 2) {
            earned[one / EACH] += 30 + 20 * first;
            earned[other / EACH] += 30 + 20 * second;
        }
    }

    private int demand(int ring) {
        if (random.nextDouble() < 0.2) {
            return random.nextInt(3);
        }
        int choice = 0;
        int best = 0;
        int tied = 0;
        for (int demand = 2, met = 0; demand >= 0; demand--) {
            met += counts[ring][2 - demand];
            int payoff = (30 + 20 * demand) * met;
            if (payoff > best) {
                best = payoff;
                choice = demand;
                tied = 1;
            } else if (payoff == best && best > 0 && random.nextInt(++tied) == 0) {
                choice = demand;
            }
        }
        return choice;
    }

    private void recall(int ring, int demand) {
        counts[ring][seen[ring][oldest[ring]]]--;
        counts[ring][demand]++;
        seen[ring][oldest[ring]] = demand;
        oldest[ring] = (oldest[ring] + 1) % RECALLED;
    }
}
