package org.evogames.learning.internal.shortcuts.local;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.special.Erf;
import org.evogames.core.random.RandomSource;

/**
 * Normal numbers that are drawn only as finely as a comparison needs. Ten bits pick one of 1,024 equally likely bands,
 * which nearly always settles it; the rest of the time the number is drawn within its band, so the result is exact. An
 * instance holds one such number in each of several slots.
 */
final class NormalBands implements IntToDoubleFunction {
    static final int BITS = 10;
    static final int BANDS = 1 << BITS;

    /** Stands in for infinity: a normal number drawn from 64 bits never lies beyond it. */
    static final double FARTHEST = 10;

    /** The fraction of a whole number in which a standard deviation meets {@link #wholeMost}. */
    static final int ERROR_UNIT = 1 << 8;

    private static final double[] EDGES = new double[BANDS + 1];
    private static final int[] WHOLE_EDGES = new int[BANDS + 1];

    static {
        for (int band = 0; band <= BANDS; band++) {
            EDGES[band] = quantile(band);
            WHOLE_EDGES[band] = (int) Math.round(EDGES[band] * 0x1p32 / ERROR_UNIT);
        }
    }

    private final RandomSource random;
    private final int[] drawn = new int[512];
    private int used = drawn.length;
    private long dealt;
    private int first;

    NormalBands(RandomSource random) {
        this.random = random;
    }

    int[] drawn() {
        return drawn;
    }

    /**
     * Draws a band for each slot whose bit is set in {@code slots}. They lie in {@link #drawn}, in order from the returned
     * index.
     */
    int deal(long slots) {
        dealt = slots;
        if (used > drawn.length - Long.SIZE) {
            random.nextInts(BANDS, drawn, drawn.length);
            used = 0;
        }
        first = used;
        used += Long.bitCount(slots);
        return first;
    }

    int band(int slot) {
        return drawn[first + Long.bitCount(dealt & ((1L << slot) - 1))];
    }

    /** The number in a slot. Ask once for each deal. */
    @Override
    public double applyAsDouble(int slot) {
        return within(band(slot), random);
    }

    static double least(int band) {
        return EDGES[band];
    }

    static double most(int band) {
        return EDGES[band + 1];
    }

    /** The upper edge of a band, which times a standard deviation in {@link #ERROR_UNIT}s gives 2^32 times the error. */
    static int wholeMost(int band) {
        return WHOLE_EDGES[(band & (BANDS - 1)) + 1];
    }

    /** The width of a band, in the units of {@link #wholeMost}. */
    static int wholeWidth(int band) {
        return wholeMost(band) - WHOLE_EDGES[band & (BANDS - 1)];
    }

    /** A normal number, given its band. */
    static double within(int band, RandomSource random) {
        return quantile(band + random.nextDouble());
    }

    private static double quantile(double position) {
        return Math.max(-FARTHEST, Math.min(FARTHEST, Math.sqrt(2) * Erf.erfInv(2 * position / BANDS - 1)));
    }
}
