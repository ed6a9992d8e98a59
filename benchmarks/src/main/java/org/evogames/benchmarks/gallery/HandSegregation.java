package org.evogames.benchmarks.gallery;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** {@code Segregation}. A cell holds 1 or -1 for the two kinds, or 0 if it is empty. */
public final class HandSegregation {
    private static final int AGENTS = 1440;

    private HandSegregation() {}

    /** The mean share of like neighbours, on cells that are {@code near} each other. */
    public static double run(int[][] near, double wanted, int steps, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        // The agents' cells, and after them the empty ones.
        int[] places = IntStream.range(0, near.length).toArray();
        Draws.shuffle(places, places.length, random);
        int[] cells = new int[near.length];
        for (int agent = 0; agent < AGENTS; agent++) {
            cells[places[agent]] = 2 * random.nextInt(2) - 1;
        }
        for (int turn = steps * AGENTS; turn > 0; turn--) {
            int agent = random.nextInt(AGENTS);
            int home = places[agent];
            if (alike(home, near, cells) < wanted) {
                int vacancy = random.nextInt(AGENTS, places.length);
                places[agent] = places[vacancy];
                places[vacancy] = home;
                cells[places[agent]] = cells[home];
                cells[home] = 0;
            }
        }
        return Arrays.stream(places, 0, AGENTS)
                        .mapToDouble(home -> alike(home, near, cells))
                        .sum()
                / AGENTS;
    }

    private static double alike(int home, int[][] near, int[] cells) {
        int neighbours = 0;
        int sum = 0;
        for (int cell : near[home]) {
            neighbours += cells[cell] & 1;
            sum += cells[cell];
        }
        return neighbours == 0 ? 1 : (neighbours + sum * cells[home]) / (2.0 * neighbours);
    }
}
