package org.evogames.benchmarks.byhand;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A dilemma on a torus with empty cells, as a capable user would write it: an array of cells, each with a strategy or -1. */
public final class HandMigration {
    private static final double[][] PAYOFFS = {{1, 0}, {1.4, 0}};

    private final int[][] near;
    private final int[] cells;

    private HandMigration(int[][] near) {
        this.near = near;
        this.cells = new int[near.length];
        Arrays.fill(cells, -1);
    }

    /**
     * Agents copy the best around them and step to an empty cell, on cells that are {@code near} each other. With these payoffs
     * and 4 neighbours, the two strategies never tie for the best. Returns the share of cooperators.
     */
    public static double run(int[][] near, int agents, double mobility, double noise, int steps, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        HandMigration grid = new HandMigration(near);
        int[] cells = grid.cells;
        int[] places = new int[agents];
        for (int agent = 0; agent < agents; agent++) {
            do {
                places[agent] = random.nextInt(cells.length);
            } while (cells[places[agent]] >= 0);
            cells[places[agent]] = random.nextInt(2);
        }
        int[] empty = new int[near[0].length];
        for (long event = (long) steps * agents; event > 0; event--) {
            int agent = random.nextInt(agents);
            int home = places[agent];
            cells[home] = random.nextDouble() < noise ? random.nextInt(2) : grid.best(home);
            if (random.nextDouble() < mobility) {
                int count = 0;
                for (int cell : near[home]) {
                    if (cells[cell] < 0) {
                        empty[count++] = cell;
                    }
                }
                if (count > 0) {
                    places[agent] = empty[random.nextInt(count)];
                    cells[places[agent]] = cells[home];
                    cells[home] = -1;
                }
            }
        }
        return 1 - Arrays.stream(places).map(cell -> cells[cell]).average().orElseThrow();
    }

    private int best(int home) {
        boolean mixed = false;
        for (int cell : near[home]) {
            mixed |= cells[cell] == 1 - cells[home];
        }
        if (!mixed) {
            return cells[home];
        }
        int best = home;
        double most = payoff(home);
        for (int cell : near[home]) {
            double payoff = cells[cell] < 0 ? most : payoff(cell);
            if (payoff > most) {
                most = payoff;
                best = cell;
            }
        }
        return cells[best];
    }

    private double payoff(int home) {
        double total = 0;
        for (int cell : near[home]) {
            if (cells[cell] >= 0) {
                total += PAYOFFS[cells[home]][cells[cell]];
            }
        }
        return total;
    }
}
