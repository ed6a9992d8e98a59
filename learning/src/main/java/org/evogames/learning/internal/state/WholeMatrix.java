package org.evogames.learning.internal.state;

import org.evogames.core.internal.Ties;
import org.evogames.games.MatrixGame;

/**
 * A payoff matrix as whole multiples of a power of two. Sums of these are exact, so a payoff that is kept current by adding
 * differences never drifts, and does not depend on the order of the moves.
 */
public final class WholeMatrix {
    /** A seventieth of a tie. */
    private static final double CLOSE = 0x1p-46;

    /** The part of a tie by which a total may be off. Two totals then lie within half a tie of their true gap. */
    private static final double MARGIN = Ties.RELATIVE / 4;

    private final long[][] columns;
    private final double unit;
    private final double error;
    private final double largest;

    /** The most by which an entry was rounded, less what it adds to the margin of a tie between totals. */
    private final double excess;

    WholeMatrix(MatrixGame matrix, double largest, int bits) {
        int shift = bits - 1 - Math.getExponent(largest == 0 ? 1 : largest);
        this.unit = Math.scalb(1.0, -shift);
        this.largest = largest;
        this.columns = new long[matrix.strategies()][matrix.strategies()];
        double worst = 0;
        double worstExcess = 0;
        for (int own = 0; own < columns.length; own++) {
            double margin = mayCancel(matrix, own) ? 0 : MARGIN;
            for (int other = 0; other < columns.length; other++) {
                long whole = (long) Math.rint(Math.scalb(matrix.payoff(own, other), shift));
                columns[other][own] = whole;
                double off = Math.abs((double) whole * unit - matrix.payoff(own, other));
                worst = Math.max(worst, off);
                worstExcess = Math.max(worstExcess, off - margin * Math.abs(matrix.payoff(own, other)));
            }
        }
        this.error = worst;
        this.excess = worstExcess;
    }

    /** The size of entries, in bits, at which a long holds a total over so many games. */
    public static int bitsFor(int games) {
        return 30 + Integer.numberOfLeadingZeros(games);
    }

    /** Whether a strategy both gains and loses, so that its total can be small however many games it plays. */
    private static boolean mayCancel(MatrixGame matrix, int own) {
        boolean gains = false;
        boolean loses = false;
        for (int other = 0; other < matrix.strategies(); other++) {
            gains |= matrix.payoff(own, other) > 0;
            loses |= matrix.payoff(own, other) < 0;
        }
        return gains && loses;
    }

    /** For each opponent's strategy, what every strategy earns against it. It must not be changed. */
    public long[][] columns() {
        return columns;
    }

    /** The payoff that 1 stands for. */
    public double unit() {
        return unit;
    }

    /** Whether no entry was rounded. */
    public boolean isExact() {
        return error == 0;
    }

    /** Whether the entries were rounded by far less than payoffs that tie may differ. */
    public boolean isClose() {
        return error <= CLOSE * largest;
    }

    /** Whether totals over so many games still tie where they should, although their rounding adds up. */
    public boolean keepsTiesOver(int games) {
        return excess * games <= MARGIN * largest;
    }
}
