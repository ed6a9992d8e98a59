package org.evogames.learning.internal.learners;

import java.util.Arrays;
import org.evogames.core.internal.Ties;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.choice.Choice;
import org.evogames.learning.internal.choice.Exponential;

/**
 * The ways in which learners choose by a row of {@code count} numbers that begins at the place {@code first} of an array.
 */
final class Draws {
    private static final long ONE = Double.doubleToRawLongBits(1);

    private Draws() {}

    /** A fraction of 52 bits. Converting a whole number would make the processor wait for the last agent's arithmetic. */
    static double fraction(RandomSource random) {
        return Double.longBitsToDouble(ONE | (random.nextLong() >>> 12)) - 1;
    }

    /** In proportion to the numbers, of which none is negative. */
    static int proportional(double[] weights, int first, int count, double fraction) {
        double total = 0;
        for (int i = 0; i < count; i++) {
            total += weights[first + i];
        }
        double drawn = fraction * total;
        double sum = 0;
        int chosen = count - 1;
        for (int i = 0; i < count - 1; i++) {
            sum += weights[first + i];
            chosen -= Choice.isBelow(drawn, sum);
        }
        return chosen;
    }

    /** With weights exp({@code selection} × number), which it writes to {@code weights}. Numbers that tie weigh alike. */
    static int logit(
            double[] values,
            int first,
            int count,
            double selection,
            double unit,
            double[] weights,
            RandomSource random) {
        if (count == 2) {
            double lead = values[first] - values[first + 1];
            double odds = weight(Math.abs(lead), selection, Ties.tolerance(unit, values[first]));
            return Choice.isBelow(odds == 1 ? 0 : lead, 0) ^ Choice.isBelow(fraction(random) * (1 + odds), odds);
        }
        double most = most(values, first, count);
        for (int i = 0; i < count; i++) {
            weights[i] = weight(most - values[first + i], selection, Ties.tolerance(unit, most));
        }
        return proportional(weights, 0, count, fraction(random));
    }

    private static double weight(double gap, double selection, double tolerance) {
        return Exponential.decay(gap <= tolerance ? 0 : selection * gap);
    }

    /** Uniformly among those that tie for the greatest, where the numbers are sums of terms of the size {@code unit}. */
    static int best(double[] values, int first, int count, double unit, RandomSource random) {
        double most = most(values, first, count);
        double floor = most - Ties.tolerance(unit, most);
        int tied = 0;
        int best = 0;
        for (int i = 0; i < count; i++) {
            int top = 1 - Choice.isBelow(values[first + i], floor);
            tied += top;
            best += top * i;
        }
        if (tied == 1) {
            return best;
        }
        int chosen = -1;
        for (int left = random.nextInt(tied); left >= 0; ) {
            left -= values[first + ++chosen] >= floor ? 1 : 0;
        }
        return chosen;
    }

    /** The greatest. */
    static double most(double[] values, int first, int count) {
        double most = values[first];
        for (int i = 1; i < count; i++) {
            most = Math.max(most, values[first + i]);
        }
        return most;
    }

    /** The probability that {@link #proportional} gives {@code chosen}. */
    static double share(double[] weights, int first, int count, int chosen) {
        double total = 0;
        for (int i = 0; i < count; i++) {
            total += weights[first + i];
        }
        return weights[first + chosen] / total;
    }

    /** The probability that {@link #logit} gives {@code chosen}, or under an infinite selection that {@link #best} does. */
    static double logitShare(double[] values, int first, int count, double selection, double unit, int chosen) {
        double most = most(values, first, count);
        double[] weights = new double[count];
        Arrays.setAll(
                weights, i -> weight(most - values[first + i], Math.min(selection, 1e200), Ties.tolerance(unit, most)));
        return share(weights, 0, count, chosen);
    }
}
