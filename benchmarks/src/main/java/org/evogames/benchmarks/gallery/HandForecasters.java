package org.evogames.benchmarks.gallery;

import java.util.SplittableRandom;

/** {@code Forecasters}. All firms choose with the same chances, so only their number is kept. */
public final class HandForecasters {
    private static final int FIRMS = 2000;
    private static final double DEMAND = 0.5;
    private static final double SUPPLY = 1.35;

    private HandForecasters() {}

    /** The distance of the price from the steady state. */
    public static double run(int steps, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double price = 0.1;
        double error = 0;
        for (int step = 0; step < steps; step++) {
            double chance = 1 / (1 + Math.exp(0.9 * (SUPPLY / 2 * error * error - 1)));
            int count = 0;
            for (int firm = 0; firm < FIRMS; firm++) {
                count += random.nextDouble() < chance ? 1 : 0;
            }
            double naive = (double) count / FIRMS;
            double next = (0.001 * random.nextGaussian() - SUPPLY * naive * price) / (DEMAND + SUPPLY * (1 - naive));
            error = next - price;
            price = next;
        }
        return Math.abs(price);
    }
}
