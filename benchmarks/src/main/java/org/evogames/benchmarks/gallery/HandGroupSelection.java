package org.evogames.benchmarks.gallery;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** {@code GroupSelection}, with a row of moves for each of 4 groups of up to 3, where 1 is a helper. */
public final class HandGroupSelection {
    private static final int GROUPS = 4;
    private static final int MOST = 3;

    private final SplittableRandom random;
    private final int[][] groups = new int[GROUPS][MOST + 1];
    private final int[] sizes = new int[GROUPS];

    /** The total fitness of the defectors of each group, and then of its helpers. */
    private final double[] weights = new double[2 * GROUPS];

    private HandGroupSelection(long seed) {
        random = new SplittableRandom(seed);
        Arrays.fill(sizes, MOST);
        groups[0][0] = 1;
    }

    /** The share of helpers after so many births. */
    public static double run(double splitting, int births, long seed) {
        HandGroupSelection world = new HandGroupSelection(seed);
        for (int birth = 0; birth < births; birth++) {
            world.birth(splitting);
        }
        return (double) IntStream.range(0, GROUPS).map(world::helpers).sum()
                / Arrays.stream(world.sizes).sum();
    }

    private void birth(double splitting) {
        double total = 0;
        for (int group = 0; group < GROUPS; group++) {
            int helpers = helpers(group);
            for (int move = 0; move < 2; move++) {
                int count = move == 1 ? helpers : sizes[group] - helpers;
                double payoff = sizes[group] == 1 ? 0 : 4.0 * (helpers - move) / (sizes[group] - 1) - move;
                weights[2 * group + move] = count == 0 ? 0 : count * Math.exp(0.3 * payoff);
                total += weights[2 * group + move];
            }
        }
        int parent = Draws.weighted(weights, total, random);
        int home = parent / 2;
        int[] members = groups[home];
        members[sizes[home]++] = parent % 2;
        if (sizes[home] > MOST && random.nextDouble() < splitting) {
            Draws.shuffle(members, sizes[home], random);
            int taken = Draws.another(home, GROUPS, random);
            sizes[taken] = sizes[home] / 2;
            sizes[home] -= sizes[taken];
            System.arraycopy(members, sizes[home], groups[taken], 0, sizes[taken]);
        } else if (sizes[home] > MOST) {
            members[random.nextInt(MOST + 1)] = members[MOST];
            sizes[home]--;
        }
    }

    private int helpers(int group) {
        int count = 0;
        for (int place = 0; place < sizes[group]; place++) {
            count += groups[group][place];
        }
        return count;
    }
}
