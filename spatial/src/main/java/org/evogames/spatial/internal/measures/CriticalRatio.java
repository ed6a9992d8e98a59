package org.evogames.spatial.internal.measures;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.evogames.core.InvalidInputException;
import org.evogames.spatial.WeightedNetwork;

/** The critical benefit-to-cost ratio, from the remeeting times of a walk that follows the weights (Allen and others 2017). */
public final class CriticalRatio {
    private static final int MOST_NODES = 1500;

    /** The largest weight over the smallest. Beyond this, rounding takes too many digits from the slowest modes. */
    private static final double WIDEST_SPREAD = 1e8;

    /** A denominator this near 0 is 0 but for rounding, as on a star. */
    private static final double ROUNDING = 1e-10;

    private CriticalRatio() {}

    public static void requireConnected(int components) {
        if (components > 1) {
            throw new InvalidInputException(
                    "the critical ratio needs a connected network, and this has " + components + " components");
        }
    }

    /** Refuses a network that is too large, unless all its nodes have {@code alike}. */
    public static void requireSmall(int size, String alike) {
        if (size > MOST_NODES) {
            throw new InvalidInputException("the critical ratio is computed for up to " + MOST_NODES
                    + " nodes unless all have " + alike + ", and this network has " + size);
        }
    }

    /** The ratio of a connected, undirected network. */
    public static double of(WeightedNetwork weighted) {
        WeightedNetwork network = scaled(weighted);
        int size = network.size();
        double[] strengths =
                IntStream.range(0, size).mapToDouble(network::strength).toArray();
        double[] backInTwoSteps = new double[size];
        for (int node = 0; node < size; node++) {
            for (int index = 0; index < network.degree(node); index++) {
                double weight = network.neighbourWeight(node, index);
                backInTwoSteps[node] += weight / strengths[node] * weight / strengths[network.neighbour(node, index)];
            }
        }
        double cost = -2;
        double benefit = -2;
        if (areAlike(strengths) && areAlike(backInTwoSteps)) { // the mean remeeting time is then the number of nodes
            cost += size;
            benefit += size * backInTwoSteps[0];
        } else {
            requireSmall(size, "the same weights");
            double[] times = RemeetingTimes.weightedByStrength(network, strengths);
            for (int node = 0; node < size; node++) {
                cost += times[node];
                benefit += times[node] * backInTwoSteps[node];
            }
        }
        return Math.abs(benefit) < ROUNDING ? Double.POSITIVE_INFINITY : cost / benefit;
    }

    private static boolean areAlike(double[] values) {
        return Arrays.stream(values).allMatch(value -> Math.abs(value / values[0] - 1) < 1e-14);
    }

    /** The network with 1 as its largest weight, which changes no walk and keeps products of weights in range. */
    private static WeightedNetwork scaled(WeightedNetwork network) {
        DoubleSummaryStatistics weights = new DoubleSummaryStatistics();
        for (int node = 0; node < network.size(); node++) {
            for (int index = 0; index < network.degree(node); index++) {
                weights.accept(network.neighbourWeight(node, index));
            }
        }
        if (weights.getMin() < 0) {
            throw new InvalidInputException(
                    "the critical ratio needs positive weights, since a neighbour is drawn by weight, and some are negative");
        }
        if (weights.getMax() / weights.getMin() > WIDEST_SPREAD) {
            throw new InvalidInputException(
                    "the critical ratio would be lost to rounding, since some weights are over 1e8 times others");
        }
        WeightedNetwork.Builder scaled = WeightedNetwork.builder(network.size());
        for (int node = 0; node < network.size(); node++) {
            for (int index = 0; index < network.degree(node); index++) {
                scaled.link(
                        node, network.neighbour(node, index), network.neighbourWeight(node, index) / weights.getMax());
            }
        }
        return scaled.build();
    }
}
