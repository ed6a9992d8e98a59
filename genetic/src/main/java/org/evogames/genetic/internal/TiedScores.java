package org.evogames.genetic.internal;

import java.util.Arrays;
import org.evogames.core.internal.Ties;

/**
 * Makes scores that {@linkplain Ties tie} exactly equal, and those that tie with 0 exactly 0. Any selection, a user's too,
 * can then compare them with {@code >} and let no rounding error decide.
 */
public final class TiedScores {
    /** One score of each set that ties, in ascending order. */
    private double[] distinct = new double[16];

    private int size;
    private double unit;

    /** Starts with no score but 0, for scores that are sums of terms of size {@code unit}. */
    public TiedScores(double unit) {
        restart(unit);
    }

    /** A copy of one or more finite {@code scores} in which those that tie are equal. Their order has no bearing on it. */
    public static double[] levelled(double[] scores) {
        double[] sorted = scores.clone();
        Arrays.sort(sorted);
        if (areWellApart(sorted)) {
            return scores.clone();
        }
        double[] levels = new double[sorted.length];
        TiedScores known = new TiedScores(Ties.unitOf(sorted));
        // Ascending scores are added at the end, or just before 0, so that nothing has to be moved far.
        Arrays.setAll(levels, rank -> known.level(sorted[rank]));
        return Arrays.stream(scores)
                .map(score -> levels[Arrays.binarySearch(sorted, score)])
                .toArray();
    }

    /** Whether no two different scores tie, nor any with 0, even in the unit of the largest. That is the usual case. */
    private static boolean areWellApart(double[] sorted) {
        double largest = Math.max(-sorted[0], sorted[sorted.length - 1]);
        for (int rank = 0; rank < sorted.length; rank++) {
            double score = sorted[rank];
            if ((score != 0 && !Ties.exceeds(Math.abs(score), 0, largest))
                    || (rank > 0 && score != sorted[rank - 1] && !Ties.exceeds(score, sorted[rank - 1], largest))) {
                return false;
            }
        }
        return true;
    }

    /** Forgets all scores but 0. */
    public void restart(double newUnit) {
        unit = newUnit;
        distinct[0] = 0;
        size = 1;
    }

    /** Returns a known score with which the finite {@code score} ties, or else that score, which is then known. */
    public double level(double score) {
        int above = size;
        if (score <= distinct[size - 1]) {
            int found = Arrays.binarySearch(distinct, 0, size, score);
            above = found >= 0 ? found : -found - 1;
            if (!Ties.exceeds(distinct[above], score, unit)) {
                return distinct[above];
            }
        }
        if (above > 0 && !Ties.exceeds(score, distinct[above - 1], unit)) {
            return distinct[above - 1];
        }
        if (size == distinct.length) {
            distinct = Arrays.copyOf(distinct, 2 * size);
        }
        System.arraycopy(distinct, above, distinct, above + 1, size++ - above);
        distinct[above] = score;
        return score;
    }
}
