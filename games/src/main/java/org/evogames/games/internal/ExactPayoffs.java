package org.evogames.games.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.evogames.core.internal.Decimals;
import org.evogames.core.internal.Ties;
import org.evogames.games.MatrixGame;

/**
 * Turns a table of payoffs into the exact fractions that its author meant, so that mixtures which tie on paper tie in exact
 * arithmetic. If all payoffs {@linkplain Ties tie} with whole multiples of one step, as those of a game in whole numbers
 * do in any unit, they become those multiples. Otherwise they become decimals of 15 digits, and those that tie become equal.
 */
public final class ExactPayoffs {
    /** The most steps in the unit. With many more, arbitrary numbers would tie with multiples by chance. */
    private static final int FINEST_GRID = 10_000;

    /** The most steps in any payoff. One of very many steps ties with a multiple whatever it is. */
    private static final double MOST_STEPS = 1e8;

    /** A product of two short decimals, worked out in doubles, is right to this many digits. */
    private static final MathContext RELIABLE_DIGITS = new MathContext(15);

    /** The most rows, and columns, from which the unit of a large table is judged. */
    private static final int SAMPLE = 256;

    private ExactPayoffs() {}

    /** The size of a typical payoff in a table, against which ties are judged. */
    public static double unit(int rows, int columns, MatrixGame.Entry payoff) {
        return Ties.unitOf(spread(rows)
                .boxed()
                .flatMapToDouble(row -> spread(columns).mapToDouble(column -> payoff.of(row, column)))
                .toArray());
    }

    private static IntStream spread(int count) {
        return IntStream.iterate(0, i -> i < count, i -> i + 1 + (count - 1) / SAMPLE);
    }

    /** The table, by row and then column. */
    static BigFraction[][] of(int rows, int columns, MatrixGame.Entry payoff) {
        double unit = unit(rows, columns, payoff);
        double[] all = IntStream.range(0, rows * columns)
                .mapToDouble(cell -> payoff.of(cell / columns, cell % columns))
                .toArray();
        OptionalInt grid = IntStream.rangeClosed(1, unit > 0 ? FINEST_GRID : 0)
                .filter(steps -> Arrays.stream(all).allMatch(value -> isWhole(value / unit * steps, steps)))
                .findFirst();
        BigFraction[][] exact = new BigFraction[rows][columns];
        for (int cell = 0; cell < all.length; cell++) {
            exact[cell / columns][cell % columns] = grid.isPresent()
                    ? onGrid(all[cell], unit, grid.getAsInt())
                    : fraction(new BigDecimal(leastTied(all[cell], all, unit), RELIABLE_DIGITS));
        }
        return exact;
    }

    /** Whether a number of steps is whole but for rounding, where {@code unit} steps make a typical payoff. */
    private static boolean isWhole(double steps, double unit) {
        return Math.abs(steps) <= MOST_STEPS && tie(steps, Math.rint(steps), unit);
    }

    private static BigFraction onGrid(double value, double unit, int steps) {
        BigInteger multiple = new BigDecimal(Math.rint(value / unit * steps)).toBigInteger();
        return fraction(new BigDecimal(Decimals.format(unit)))
                .multiply(multiple)
                .divide(steps);
    }

    /** 0 if the value ties with that, and else the least of the payoffs with which it ties. */
    private static double leastTied(double value, double[] all, double unit) {
        return tie(value, 0, unit)
                ? 0
                : Arrays.stream(all)
                        .filter(other -> tie(value, other, unit))
                        .min()
                        .orElseThrow();
    }

    private static boolean tie(double one, double other, double unit) {
        return !Ties.exceeds(one, other, unit) && !Ties.exceeds(other, one, unit);
    }

    private static BigFraction fraction(BigDecimal decimal) {
        BigDecimal whole = decimal.setScale(Math.max(0, decimal.scale()));
        return new BigFraction(whole.unscaledValue(), BigInteger.TEN.pow(whole.scale()));
    }
}
