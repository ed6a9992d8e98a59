package org.evogames.core;

import java.util.Arrays;
import org.evogames.core.snapshot.LinkTable;

/** The values at the two ends of every link, from which {@link Measures} works out assortativity. */
final class Mixing {
    private interface Ends {
        void add(double source, double target, double weight);
    }

    private final double[] values;
    private final LinkTable[] layers;

    /** An agent whose value is NaN is left out, with its links. */
    Mixing(double[] values, LinkTable[] layers) {
        this.values = values;
        this.layers = layers;
    }

    /** Pearson's correlation of the two ends. */
    double correlation() {
        if (isComplete()) {
            return ofCompleteGraph();
        }
        // West's running means and co-moments, which stay exactly 0 where an end has one value.
        var moments = new Ends() {
            double total;
            double sourceMean;
            double targetMean;
            double sourceSquares;
            double targetSquares;
            double products;

            @Override
            public void add(double source, double target, double weight) {
                total += weight;
                double sourceShift = source - sourceMean;
                double targetShift = target - targetMean;
                sourceMean += sourceShift * (weight / total);
                targetMean += targetShift * (weight / total);
                sourceSquares += weight * sourceShift * (source - sourceMean);
                targetSquares += weight * targetShift * (target - targetMean);
                products += weight * sourceShift * (target - targetMean);
            }
        };
        forEachLink(moments);
        return bounded(moments.products / Math.sqrt(moments.sourceSquares) / Math.sqrt(moments.targetSquares));
    }

    /** How much more often than by chance the two ends agree, for values that are whole numbers below {@code kinds}. */
    double agreement(int kinds) {
        if (isComplete()) {
            return ofCompleteGraph();
        }
        double[] sources = new double[kinds];
        double[] targets = new double[kinds];
        double[] alikeAndAll = new double[2];
        forEachLink((source, target, weight) -> {
            sources[(int) source] += weight;
            targets[(int) target] += weight;
            alikeAndAll[0] += source == target ? weight : 0;
            alikeAndAll[1] += weight;
        });
        double total = alikeAndAll[1];
        double chance = 0;
        for (int kind = 0; kind < kinds; kind++) {
            chance += sources[kind] / total * (targets[kind] / total);
        }
        return bounded((alikeAndAll[0] / total - chance) / (1 - chance));
    }

    /** A negative weight is passed on as NaN, which spoils the result. */
    private void forEachLink(Ends ends) {
        for (LinkTable links : layers) {
            for (int agent = 0; agent < values.length; agent++) {
                int degree = Double.isNaN(values[agent]) ? 0 : links.degree(agent);
                for (int index = 0; index < degree; index++) {
                    double other = values[links.neighbour(agent, index)];
                    double weight = links.weight(agent, index);
                    if (weight != 0 && !Double.isNaN(other)) {
                        ends.add(values[agent], other, weight < 0 ? Double.NaN : weight);
                    }
                }
            }
        }
    }

    private boolean isComplete() {
        return layers.length == 1 && layers[0].isComplete();
    }

    /** Both measures are −1/(n − 1) on a complete graph, whose n² links need therefore not be visited. */
    private double ofCompleteGraph() {
        var present =
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
        boolean defined = present.getMin() < present.getMax() && Double.isFinite(present.getMax() - present.getMin());
        return defined ? -1.0 / (present.getCount() - 1) : Double.NaN;
    }

    private static double bounded(double correlation) {
        return Double.isInfinite(correlation) ? Double.NaN : Math.max(-1, Math.min(1, correlation));
    }
}
