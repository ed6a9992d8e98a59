package org.evogames.benchmarks.gallery;

import java.util.SplittableRandom;

/** The draws that several hand loops make. */
final class Draws {
    private Draws() {}

    /** A number below {@code size} that is not {@code own}. */
    static int another(int own, int size, SplittableRandom random) {
        int other = random.nextInt(size - 1);
        return other < own ? other : other + 1;
    }

    /** Puts the first {@code size} values in a random order. */
    static void shuffle(int[] values, int size, SplittableRandom random) {
        for (int last = size - 1; last > 0; last--) {
            int drawn = random.nextInt(last + 1);
            int value = values[drawn];
            values[drawn] = values[last];
            values[last] = value;
        }
    }

    /** An index, drawn in proportion to its weight, where the weights add up to {@code total}. */
    static int weighted(double[] weights, double total, SplittableRandom random) {
        double left = random.nextDouble() * total;
        int index = 0;
        while (index < weights.length - 1 && left >= weights[index]) {
            left -= weights[index++];
        }
        return index;
    }
}
