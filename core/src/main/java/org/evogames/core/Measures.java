package org.evogames.core;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.evogames.core.snapshot.LinkTable;

/**
 * Measures of inequality, diversity, polarisation and assortativity, over plain values. {@link AgentMetrics} applies them to
 * a run's agents.
 *
 * <p>A value of NaN means "no value", and is left out. A measure that is undefined, as for no values or an infinite one, is
 * NaN. No method changes its arguments.
 */
public final class Measures {
    private Measures() {}

    /**
     * Gini's (1912) coefficient: the mean of |x − y| over all n² ordered pairs, divided by twice the mean of |x|. Dividing by
     * the mean size rather than the mean changes nothing unless some values are negative, and then keeps the result below 1
     * (after Raffinetti, Siletti and Vernizzi 2015).
     *
     * @param values such as payoffs or wealth
     * @return from 0, if all are equal (even to 0), to 1 − 1/n, if one has everything
     */
    public static double gini(double... values) {
        double[] sorted = sorted(values);
        double size = 0;
        for (double value : sorted) {
            size += Math.abs(value);
        }
        if (sorted.length == 0 || !Double.isFinite(size)) {
            return Double.NaN;
        }
        return size == 0 ? 0 : sumOfDistances(sorted) / size / sorted.length;
    }

    /**
     * Shannon's (1948) entropy, −Σ p ln p. Its exponential is the number of equally common kinds that would be as diverse.
     *
     * @param abundances the {@linkplain #counts count} or the share of each kind
     * @return from 0, for one kind, to ln k, for k that are equally common; NaN if there is nobody
     * @throws InvalidInputException if an abundance is negative
     */
    public static double shannon(double... abundances) {
        double[] shares = shares(abundances);
        double entropy = shares.length == 0 ? Double.NaN : 0;
        for (double share : shares) {
            entropy -= share == 0 ? 0 : share * StrictMath.log(share);
        }
        return entropy;
    }

    /**
     * Simpson's (1949) diversity in the form 1 − Σ p²: the chance that two members, drawn with replacement, are of different
     * kinds.
     *
     * @param abundances the {@linkplain #counts count} or the share of each kind
     * @return from 0, for one kind, to 1 − 1/k, for k that are equally common; NaN if there is nobody
     * @throws InvalidInputException if an abundance is negative
     */
    public static double simpson(double... abundances) {
        double[] shares = shares(abundances);
        double differing = shares.length == 0 ? Double.NaN : 0;
        for (double share : shares) {
            differing += share * (1 - share);
        }
        return differing;
    }

    /**
     * Counts the members of each kind, for {@link #shannon} and {@link #simpson}.
     *
     * @param values each member's value; equal values are one kind
     * @return how often each distinct value occurs, from the least value to the greatest
     */
    public static double[] counts(double... values) {
        double[] sorted = sorted(values);
        double[] counts = new double[sorted.length];
        int kinds = 0;
        for (int i = 0; i < sorted.length; i++) {
            kinds += i == 0 || sorted[i] != sorted[i - 1] ? 1 : 0;
            counts[kinds - 1]++;
        }
        return Arrays.copyOf(counts, kinds);
    }

    /**
     * Flache and Macy's (2011) polarisation: the variance of the distance |x − y| over all pairs of different members. It
     * takes the time of a sort.
     *
     * @param values such as opinions
     * @return 0 in a consensus, and about d²/4 for two large and equal camps that are d apart; NaN for fewer than two values
     */
    public static double polarisation(double... values) {
        double[] sorted = sorted(values);
        int n = sorted.length;
        if (n < 2) {
            return Double.NaN;
        }
        double mean = 0;
        for (double value : sorted) {
            mean += (value - sorted[0]) / n;
        }
        double squares = 0;
        for (double value : sorted) {
            squares += (value - sorted[0] - mean) * (value - sorted[0] - mean);
        }
        double distance = sumOfDistances(sorted) / (n * (n - 1.0) / 2);
        return Math.max(0, 2 * squares / (n - 1) - distance * distance);
    }

    /**
     * The {@linkplain #polarisation(double...) polarisation} of vectors, whose distance is the mean of |x − y| over their
     * components. It takes time in proportion to the number of pairs.
     *
     * @param vectors each member's vector; one that holds a NaN is left out
     * @return the variance of the distances; NaN for fewer than two vectors
     * @throws InvalidInputException if their lengths differ
     */
    public static double polarisation(double[][] vectors) {
        for (double[] vector : vectors) {
            Require.that(vector.length == vectors[0].length, "length", vector.length, "the same for every vector");
        }
        double[][] whole = Arrays.stream(vectors)
                .filter(vector -> Arrays.stream(vector).noneMatch(Double::isNaN))
                .toArray(double[][]::new);
        double pairs = 0;
        double mean = 0;
        double squares = 0;
        for (int i = 0; i < whole.length; i++) {
            for (int j = 0; j < i; j++) {
                double distance = 0;
                for (int k = 0; k < whole[i].length; k++) {
                    distance += Math.abs(whole[i][k] - whole[j][k]);
                }
                distance /= whole[i].length;
                double deviation = distance - mean;
                mean += deviation / ++pairs;
                squares += deviation * (distance - mean);
            }
        }
        return squares / pairs;
    }

    /**
     * Newman's (2003) assortativity of a number: the correlation between its values at the source and the target of a link.
     * An undirected link counts once each way, and a link counts by its weight.
     *
     * @param values each agent's value, by its number; the links of one that has NaN are left out
     * @param layers the links, which are taken together
     * @return from −1 to 1, and above 0 if neighbours are alike; NaN with no links, a negative weight, or one value alone
     */
    public static double assortativity(double[] values, LinkTable... layers) {
        return new Mixing(values, layers).correlation();
    }

    /**
     * Newman's (2003) assortativity of categories: (s − c) / (1 − c), where s is the share of links that join two agents of
     * one category, and c is that share if the links' ends were paired at random. Links count as for {@link #assortativity}.
     *
     * @param categories each agent's category, by its number; the links of one that has a negative category are left out
     * @param layers the links, which are taken together
     * @return from −1 to 1, and 1 if no link joins two categories; NaN with no links, a negative weight, or one category alone
     */
    public static double categoricalAssortativity(int[] categories, LinkTable... layers) {
        int[] distinct = IntStream.of(categories).sorted().distinct().toArray();
        double[] ranks = IntStream.of(categories)
                .mapToDouble(category -> category < 0 ? Double.NaN : Arrays.binarySearch(distinct, category))
                .toArray();
        return new Mixing(ranks, layers).agreement(distinct.length);
    }

    private static double[] sorted(double[] values) {
        double[] present =
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
        Arrays.sort(present);
        return present;
    }

    /** The sum of |x − y| over unordered pairs. Each gap between neighbouring values counts for the pairs that span it. */
    private static double sumOfDistances(double[] sorted) {
        double sum = 0;
        for (int i = 1; i < sorted.length; i++) {
            sum += (sorted[i] - sorted[i - 1]) * i * (sorted.length - i);
        }
        return sum;
    }

    /** The shares of the kinds that occur. */
    private static double[] shares(double[] abundances) {
        double total = 0;
        for (double abundance : abundances) {
            Require.that(!(abundance < 0), "abundance", abundance, "at least 0");
            total += abundance > 0 ? abundance : 0;
        }
        double all = total;
        return Arrays.stream(abundances)
                .filter(abundance -> abundance > 0)
                .map(abundance -> abundance / all)
                .toArray();
    }
}
