package org.evogames.benchmarks.gallery;

import java.util.Arrays;
import java.util.SplittableRandom;

/** {@code Vaccination}. An epidemic spreads from a queue of the ill. */
public final class HandVaccination {
    private static final int SEEDS = 10;

    private final int[][] neighbours;
    private final SplittableRandom random;
    private final double[] payoffs;
    private final int[] queue;
    private int[] vaccinated;
    private int[] next;

    private HandVaccination(int[][] neighbours, long seed) {
        this.neighbours = neighbours;
        random = new SplittableRandom(seed);
        vaccinated = random.ints(neighbours.length, 0, 2).toArray();
        next = new int[neighbours.length];
        queue = new int[neighbours.length];
        payoffs = new double[neighbours.length];
    }

    /** The share of the vaccinated. */
    public static double run(int[][] neighbours, int steps, long seed) {
        HandVaccination world = new HandVaccination(neighbours, seed);
        for (int step = 0; step < steps; step++) {
            world.epidemic();
            world.revise();
        }
        return Arrays.stream(world.vaccinated).average().orElseThrow();
    }

    /** Whoever can still fall ill has the payoff 0. */
    private void epidemic() {
        int exposed = 0;
        for (int agent = 0; agent < payoffs.length; agent++) {
            payoffs[agent] = -0.1 * vaccinated[agent];
            exposed += 1 - vaccinated[agent];
        }
        int ill = 0;
        while (ill < Math.min(SEEDS, exposed)) {
            int agent = random.nextInt(payoffs.length);
            if (payoffs[agent] == 0) {
                payoffs[agent] = -1;
                queue[ill++] = agent;
            }
        }
        for (int place = 0; place < ill; place++) {
            for (int other : neighbours[queue[place]]) {
                if (payoffs[other] == 0 && random.nextDouble() < 0.7) {
                    payoffs[other] = -1;
                    queue[ill++] = other;
                }
            }
        }
    }

    private void revise() {
        for (int agent = 0; agent < payoffs.length; agent++) {
            int other = neighbours[agent][random.nextInt(4)];
            boolean copies = vaccinated[other] != vaccinated[agent]
                    && random.nextDouble() * (1 + Math.exp(10 * (payoffs[agent] - payoffs[other]))) < 1;
            next[agent] = vaccinated[copies ? other : agent];
        }
        int[] last = vaccinated;
        vaccinated = next;
        next = last;
    }
}
