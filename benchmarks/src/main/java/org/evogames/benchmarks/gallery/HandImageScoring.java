package org.evogames.benchmarks.gallery;

import java.util.Arrays;
import java.util.SplittableRandom;

/** {@code ImageScoring}. Parents are found by bisection in the running sums of wealth. */
public final class HandImageScoring {
    private static final int AGENTS = 100;

    private HandImageScoring() {}

    /** The mean threshold. */
    public static double run(int generations, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] thresholds = random.doubles(AGENTS, -6, 6).toArray();
        double[] next = new double[AGENTS];
        double[] wealth = new double[AGENTS];
        int[] images = new int[AGENTS];
        for (int generation = 0; generation < generations; generation++) {
            Arrays.fill(images, 0);
            Arrays.fill(wealth, 0);
            for (int round = 0; round < 5 * AGENTS; round++) {
                int donor = random.nextInt(AGENTS);
                int recipient = Draws.another(donor, AGENTS, random);
                boolean helps = images[recipient] >= thresholds[donor];
                images[donor] = Math.max(-5, Math.min(5, images[donor] + (helps ? 1 : -1)));
                wealth[donor] += helps ? 0 : 0.1;
                wealth[recipient] += helps ? 1.1 : 0.1;
            }
            for (int agent = 1; agent < AGENTS; agent++) {
                wealth[agent] += wealth[agent - 1];
            }
            for (int agent = 0; agent < AGENTS; agent++) {
                int found = Arrays.binarySearch(wealth, random.nextDouble() * wealth[AGENTS - 1]);
                next[agent] = random.nextDouble() < 0.001
                        ? random.nextDouble(-6, 6)
                        : thresholds[found < 0 ? -found - 1 : found];
            }
            double[] last = thresholds;
            thresholds = next;
            next = last;
        }
        return Arrays.stream(thresholds).average().orElseThrow();
    }
}
