package org.evogames.core.experiment.internal.statistics;

import java.util.PrimitiveIterator;
import org.evogames.core.experiment.Precision;
import org.evogames.core.experiment.Summary;

/**
 * Decides how many runs make a point's interval narrow enough. To stop at the first narrow interval would favour samples
 * whose spread is small by luck, and those miss the mean too often.
 */
public final class StoppingRule {
    /** What keeps a sample from being enough. */
    public enum Doubt {
        NONE,
        /** Its interval is wider than was asked for, or there is none. */
        WIDE,
        /** It has one value, and so says nothing of the size of any other. */
        CONSTANT,
        /** Its mean rests on too few large values. */
        SKEWED
    }

    /** With so many equal values, the chance of another is under 1%, by its 95% interval. */
    private static final int ENOUGH_EQUAL = 368;

    /** Cochran's rule: a mean is near enough to normal with this many values for each unit of squared skewness. */
    private static final int RUNS_FOR_SKEW = 25;

    private static final int FIRST_LOOK = 10;

    /** A narrow interval must still be narrow after this many more runs. */
    private static final int CONFIRMING_RUNS = 20;

    private StoppingRule() {}

    /**
     * The runs that a point needs, as far as the values of its first replicates tell. Each count that is tried follows from
     * the runs before it alone, so the answer does not depend on threads, resuming or what else is stored. It adds
     * the values to {@code sample}, which starts empty.
     */
    public static int runsNeeded(Precision aim, int least, RunningSummary sample, PrimitiveIterator.OfDouble values) {
        int target = Math.min(Math.max(least, FIRST_LOOK), aim.maxRuns());
        boolean wasEnough = false;
        for (int n = 1; n <= target && n < aim.maxRuns() && values.hasNext(); n++) {
            sample.add(values.nextDouble());
            if (n == target) {
                double lack = lack(aim, sample);
                if (!(lack <= 1)) {
                    double growth = Double.isNaN(lack) ? 2 : Math.min(4, Math.max(1.1, lack));
                    target = (int) Math.min(aim.maxRuns(), Math.ceil(n * growth));
                } else if (!wasEnough) {
                    target = (int) Math.min(aim.maxRuns(), (long) n + CONFIRMING_RUNS);
                }
                wasEnough = lack <= 1;
            }
        }
        return target;
    }

    /** What the user should know of the sample at which a point stopped. */
    public static Doubt doubt(Precision aim, RunningSummary sample) {
        if (!(excess(aim, sample) <= 1)) {
            return Doubt.WIDE;
        }
        return sample.isConstant() ? Doubt.CONSTANT : lack(aim, sample) > 1 ? Doubt.SKEWED : Doubt.NONE;
    }

    /** About how many times its present size the sample has to be; NaN if it has no interval. */
    private static double lack(Precision aim, RunningSummary sample) {
        double excess = excess(aim, sample);
        double trusted = sample.isConstant()
                ? ENOUGH_EQUAL
                : sample.isBinary() ? 0 : RUNS_FOR_SKEW * sample.skewness() * sample.skewness();
        // The interval of an event that has not been seen narrows with the count itself, not with its root.
        return Math.max(sample.isConstant() ? excess : excess * excess, trusted / (double) sample.count());
    }

    private static double excess(Precision aim, RunningSummary sample) {
        Summary summary = sample.summary();
        return (summary.ciHigh() - summary.ciLow()) / aim.width();
    }
}
