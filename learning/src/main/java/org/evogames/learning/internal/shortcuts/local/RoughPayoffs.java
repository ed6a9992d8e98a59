package org.evogames.learning.internal.shortcuts.local;

import java.util.stream.LongStream;
import org.evogames.games.MatrixGame;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Setting;

/**
 * Payoffs as whole numbers, for {@link QuickImitation}. An agent's cell holds its rough payoff, a count of 1 and its
 * strategy, so that one addition tallies it.
 */
final class RoughPayoffs {
    static final int STRATEGY_BITS = 6;
    static final int COUNT_BITS = 8;
    static final int PAYOFF_SHIFT = STRATEGY_BITS + COUNT_BITS;

    /** Added to the count of the tally that holds the reviser, whose own payoff has no error. */
    static final int WITH_REVISER = 1 << (COUNT_BITS - 1);

    /** Rough payoffs lie within this of 0, and the farthest error does too, so that their sum fits a rank. */
    private static final int RANGE = 1 << 23;

    private static final long[] INVERSES = LongStream.range(0, 1 << COUNT_BITS)
            .map(count -> (1L << 32) / Math.max(1, count % WITH_REVISER))
            .toArray();

    final long[] cells;
    final PackedOpponents packed;

    /** The standard deviation of the error in the average of a tally, by its count. */
    final long[] errors = new long[1 << COUNT_BITS];

    private final short[] strategies;
    private final LocalShape shape;
    private final int[] opponents;
    private final double sd;
    private final long[] entries;
    private double scale;
    private double largest;

    RoughPayoffs(Population population, LocalShape shape, double sd) {
        this.strategies = population.strategies().array();
        this.shape = shape;
        this.opponents = population.opponents().table();
        this.sd = sd;
        this.cells = new long[PowerOfTwoArrays.length(population.size())];
        this.packed = new PackedOpponents(population, !shape.summed());
        this.entries =
                new long[shape.summed() ? PowerOfTwoArrays.length(population.counts().length) << STRATEGY_BITS : 0];
        Setting setting = population.setting();
        if (!shape.summed()) {
            largest = 1;
            scale = Double.POSITIVE_INFINITY;
            rescaleIfOutgrown();
            return;
        }
        scaleFor(shape.opponents() * Math.max(-setting.lowest(), setting.highest()));
        MatrixGame matrix = setting.game().pairwise().orElseThrow();
        for (int own = 0; own < matrix.strategies(); own++) {
            for (int other = 0; other < matrix.strategies(); other++) {
                entries[(own << STRATEGY_BITS) + other] = Math.round(matrix.payoff(own, other) * scale) << PAYOFF_SHIFT;
            }
        }
        refresh();
    }

    /** Makes every cell afresh from the strategies. */
    void refresh() {
        if (!shape.summed()) {
            packed.refresh();
            for (int agent = 0; agent < strategies.length; agent++) {
                round(agent);
            }
            rescaleIfOutgrown();
            return;
        }
        for (int agent = 0; agent < strategies.length; agent++) {
            cells[agent] = (1L << STRATEGY_BITS) | strategies[agent];
            for (int i = 0; i < shape.opponents(); i++) {
                cells[agent] += entry(strategies[agent], strategies[opponents[agent * shape.opponents() + i]]);
            }
        }
    }

    /** The average payoff, times 2^32, in a tally: a sum of cells without their strategies. */
    static long average(long tally) {
        return (tally >> COUNT_BITS) * INVERSES[(int) tally & (INVERSES.length - 1)];
    }

    /** What a game against {@code other} adds to the cell of an agent that plays {@code own}. */
    long entry(int own, int other) {
        return entries[((own << STRATEGY_BITS) + other) & (entries.length - 1)];
    }

    /** Makes an agent's cell from the game's own function. Follow with {@link #rescaleIfOutgrown}. */
    void round(int agent) {
        double payoff = packed.payoff(agent);
        if (Math.abs(payoff) > largest) {
            largest = Math.abs(payoff);
        }
        // Adding this constant leaves the nearest whole number in the lowest bits, sooner than a cast would.
        long whole = (int) Double.doubleToRawLongBits(payoff * scale + 0x1.8p52);
        cells[agent] = (whole << PAYOFF_SHIFT) | (1L << STRATEGY_BITS) | strategies[agent];
    }

    void rescaleIfOutgrown() {
        while (largest * scale > RANGE) {
            scaleFor(2 * largest);
            for (int agent = 0; agent < strategies.length; agent++) {
                round(agent);
            }
        }
    }

    private void scaleFor(double payoff) {
        scale = RANGE / Math.max(Math.max(payoff, NormalBands.FARTHEST * sd), 1e-200);
        for (int count = 1; count < WITH_REVISER; count++) {
            errors[count] = Math.round(scale * sd * Math.sqrt(count) / count * NormalBands.ERROR_UNIT);
            errors[WITH_REVISER + count] =
                    Math.round(scale * sd * Math.sqrt(count - 1) / count * NormalBands.ERROR_UNIT);
        }
    }
}
