package org.evogames.core.internal;

import java.util.Arrays;

/**
 * The one definition of a tie between payoffs, or between values made from them. Two numbers tie if they differ by no more
 * than 10^-12 of their size plus the size of the terms that were added up to give them. The second size is called the
 * <em>unit</em>. It matters where terms cancel: 0.1 + 0.2 − 0.3 must tie with 0, as 1 + 2 − 3 does. Both sizes grow with the
 * payoffs, so multiplying a game by a constant changes no tie.
 */
public final class Ties {
    /** Far above the rounding error of a sum of payoffs, and far below any difference that a model means. */
    public static final double RELATIVE = 1e-12;

    private Ties() {}

    /** How far a number may lie from {@code value} and still tie with it, where both are sums of terms of size {@code unit}. */
    public static double tolerance(double unit, double value) {
        return RELATIVE * (unit + Math.abs(value));
    }

    /** Whether {@code one} is greater than {@code other} and does not tie with it. Either may be infinite. */
    public static boolean exceeds(double one, double other, double unit) {
        return one > other && !(one - other <= tolerance(unit, Math.min(Math.abs(one), Math.abs(other))));
    }

    /**
     * The unit of a game whose terms cannot be seen, from a sample of its payoffs: the median size of those that are finite and
     * not 0, or 0 if there is none. The median keeps one huge penalty from making all other payoffs tie.
     */
    public static double unitOf(double... payoffs) {
        return unitInPlace(payoffs.clone(), payoffs.length);
    }

    /** The same for the first {@code count} of {@code payoffs}, which it overwrites so as to allocate nothing. */
    public static double unitInPlace(double[] payoffs, int count) {
        int sizes = 0;
        for (int i = 0; i < count; i++) {
            if (payoffs[i] != 0 && Double.isFinite(payoffs[i])) {
                payoffs[sizes++] = Math.abs(payoffs[i]);
            }
        }
        Arrays.sort(payoffs, 0, sizes);
        return sizes == 0 ? 0 : payoffs[(sizes - 1) / 2];
    }
}
