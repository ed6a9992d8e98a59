package org.evogames.benchmarks.byhand;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Models of traits as a capable user would write them, each on one array. */
public final class HandTraits {
    private HandTraits() {}

    /** Compromise in pairs, among everyone. Returns the standard deviation of the opinions. */
    public static double deffuant(int agents, double confidence, int steps, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = random.doubles(agents).toArray();
        for (long event = (long) steps * agents; event > 0; event--) {
            int one = random.nextInt(agents);
            int other = another(one, agents, random);
            double gap = x[other] - x[one];
            if (Math.abs(gap) <= confidence) {
                x[one] += 0.5 * gap;
                x[other] -= 0.5 * gap;
            }
        }
        return sd(x);
    }

    /** All take the mean of those in reach, by a pass over all pairs. Returns the standard deviation of the opinions. */
    public static double hegselmannKrause(int agents, double confidence, int steps, long seed) {
        double[] x = new SplittableRandom(seed).doubles(agents).toArray();
        for (int step = 0; step < steps; step++) {
            double[] next = new double[agents];
            for (int agent = 0; agent < agents; agent++) {
                int heard = 0;
                double sum = 0;
                for (double other : x) {
                    if (Math.abs(other - x[agent]) <= confidence) {
                        sum += other;
                        heard++;
                    }
                }
                next[agent] = sum / heard;
            }
            x = next;
        }
        return sd(x);
    }

    /** The continuous snowdrift game at the usual values, from an investment of 0.1. Returns the mean investment. */
    public static double snowdrift(int agents, int steps, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = new double[agents];
        Arrays.fill(x, 0.1);
        for (long event = (long) steps * agents; event > 0; event--) {
            int one = random.nextInt(agents);
            int other = another(one, agents, random);
            if (x[one] != x[other]) {
                double lead = earned(x[one], x[another(one, agents, random)])
                        - earned(x[other], x[another(other, agents, random)]);
                if (random.nextDouble() < 1 / (1 + Math.exp(lead))) {
                    x[one] = x[other];
                }
            }
            if (random.nextDouble() < 0.01) {
                x[one] = Math.max(0, Math.min(1, x[one] + 0.02 * random.nextGaussian()));
            }
        }
        return Arrays.stream(x).average().orElseThrow();
    }

    /** Axelrod's model with 5 features of 10 traits, and noise. Returns the number of regions. */
    public static double culture(int[][] neighbours, double noise, int steps, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] traits = random.ints(5L * neighbours.length, 0, 10).toArray();
        int[] differing = new int[5];
        for (long event = (long) steps * neighbours.length; event > 0; event--) {
            int site = random.nextInt(neighbours.length);
            int other = neighbours[site][random.nextInt(neighbours[site].length)];
            int count = 0;
            for (int feature = 0; feature < 5; feature++) {
                if (traits[5 * site + feature] != traits[5 * other + feature]) {
                    differing[count++] = feature;
                }
            }
            if (count > 0 && count < 5 && random.nextInt(5) >= count) {
                int feature = differing[random.nextInt(count)];
                traits[5 * site + feature] = traits[5 * other + feature];
            }
            if (noise > 0 && random.nextDouble() < noise) {
                traits[5 * site + random.nextInt(5)] = random.nextInt(10);
            }
        }
        return regions(neighbours, traits);
    }

    private static int regions(int[][] neighbours, int[] traits) {
        boolean[] reached = new boolean[neighbours.length];
        int[] stack = new int[neighbours.length];
        int regions = 0;
        for (int first = 0; first < neighbours.length; first++) {
            if (reached[first]) {
                continue;
            }
            regions++;
            reached[first] = true;
            stack[0] = first;
            for (int size = 1; size > 0; ) {
                int site = stack[--size];
                for (int other : neighbours[site]) {
                    if (!reached[other]
                            && Arrays.equals(traits, 5 * site, 5 * site + 5, traits, 5 * other, 5 * other + 5)) {
                        reached[other] = true;
                        stack[size++] = other;
                    }
                }
            }
        }
        return regions;
    }

    private static double sd(double[] x) {
        double mean = Arrays.stream(x).average().orElseThrow();
        return Math.sqrt(
                Arrays.stream(x).map(each -> (each - mean) * (each - mean)).sum() / x.length);
    }

    private static int another(int agent, int agents, SplittableRandom random) {
        int other = random.nextInt(agents - 1);
        return other < agent ? other : other + 1;
    }

    private static double earned(double own, double other) {
        double joint = own + other;
        return (6 - 1.4 * joint) * joint - (4.56 - 1.6 * own) * own;
    }
}
