package org.evogames.core.experiment.internal.statistics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.SecondMoment;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.evogames.core.experiment.Summary;

/** Builds a {@link Summary} one value at a time, in constant memory. */
public final class RunningSummary {
    private static final double UPPER_TAIL = 0.975;
    private static final int CACHED_DEGREES = 10_000;
    private static final Map<Long, Double> QUANTILES = new ConcurrentHashMap<>();

    /** That of an event seen in one run of five. A normal sample of 20 exceeds it less than once in 100. */
    private static final double STRONG_SKEW = 1.5;

    private final SecondMoment squares = new SecondMoment();
    private final Mean mean = new Mean(squares);
    private final boolean proportion;
    private double cubes;
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;
    private boolean binary = true;
    private long infinite;
    private double infiniteSum;

    /** For values that may be a proportion's, for all that is known. */
    public RunningSummary() {
        this(true);
    }

    /** Only a {@code proportion} that is always 0, or always 1, is taken for an event that was never or always seen. */
    public RunningSummary(boolean proportion) {
        this.proportion = proportion;
    }

    public void add(double value) {
        if (Double.isFinite(value)) {
            double n = (double) squares.getN();
            if (n > 0) {
                double shift = (value - mean.getResult()) / (n + 1);
                cubes += shift * (shift * shift * (n + 1) * n * (n - 1) - 3 * squares.getResult());
            }
            squares.increment(value);
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
            binary &= value == 0 || value == 1;
        } else if (!Double.isNaN(value)) {
            infinite++;
            infiniteSum += value;
        }
    }

    public Summary summary() {
        long n = squares.getN() + infinite;
        double centre = infinite > 0 ? infiniteSum : mean.getResult();
        if (n < 2 || infinite > 0) {
            return new Summary(n, centre, Double.NaN, Double.NaN, Double.NaN);
        }
        double sd = Math.sqrt(new Variance(squares).getResult());
        if (isBinary() || Math.abs(skewness()) > STRONG_SKEW) {
            double low = isBinary() ? 0 : least;
            double high = isBinary() ? 1 : greatest;
            double range = high - low;
            return new Summary(
                    n,
                    centre,
                    sd,
                    low + range * lowerBound((centre - low) / range, range),
                    high - range * lowerBound((high - centre) / range, range));
        }
        double t = n <= CACHED_DEGREES ? QUANTILES.computeIfAbsent(n - 1, RunningSummary::quantile) : quantile(n - 1);
        double half = t * sd / Math.sqrt((double) n);
        return new Summary(n, centre, sd, centre - half, centre + half);
    }

    long count() {
        return squares.getN();
    }

    /** Whether every value is 0 or 1, and either both occur or they are those of a proportion. */
    boolean isBinary() {
        return binary && (proportion || !isConstant());
    }

    boolean isConstant() {
        return least == greatest;
    }

    /** NaN for a constant sample. */
    double skewness() {
        double sum = squares.getResult();
        return Math.sqrt((double) count()) * cubes / (sum * Math.sqrt(sum));
    }

    /**
     * The lower end for a sample scaled to run from 0 to 1, whose mean is then {@code scaled}. It is a quantile of the
     * Bayesian bootstrap of the sample and one more 0, taken from the beta law with the same mean and variance. For a
     * sample of two values that law is exact, and gives Clopper and Pearson's bound.
     */
    private double lowerBound(double scaled, double range) {
        if (scaled <= 0) {
            return 0;
        }
        double n = (double) count();
        double centre = scaled * n / (n + 1);
        double variance = (squares.getResult() / range / range + scaled * centre) / ((n + 1) * (n + 2));
        double weight = centre * (1 - centre) / variance - 1;
        return new BetaDistribution(null, centre * weight, (1 - centre) * weight, 1e-14)
                .inverseCumulativeProbability(1 - UPPER_TAIL);
    }

    private static double quantile(long degrees) {
        // No generator: the distribution is never sampled.
        return new TDistribution(null, (double) degrees, 1e-12).inverseCumulativeProbability(UPPER_TAIL);
    }
}
