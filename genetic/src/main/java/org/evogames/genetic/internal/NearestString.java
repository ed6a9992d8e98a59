package org.evogames.genetic.internal;

import java.util.Comparator;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.evogames.core.InvalidInputException;
import org.evogames.genetic.Coding;

/** Finds the string whose action is nearest to a given one, by bisection over a coding's strings in the order of their actions. */
public final class NearestString {
    private static final int MOST_BITS_TO_SORT = 16;
    private static final int PROBES = 256;

    private final Coding coding;
    private final long last;

    /** The string that has the least action, the next, and so on. */
    private final LongUnaryOperator ranked;

    /** Refuses a coding of long strings unless its actions rise with the binary or the Gray code. */
    public NearestString(Coding coding) {
        this.coding = coding;
        last = (1L << coding.bits()) - 1;
        if (coding.bits() <= MOST_BITS_TO_SORT) {
            long[] sorted = LongStream.rangeClosed(0, last)
                    .boxed()
                    .sorted(Comparator.comparingDouble(coding::decode))
                    .mapToLong(Long::longValue)
                    .toArray();
            ranked = rank -> sorted[(int) rank];
        } else {
            ranked = Stream.<LongUnaryOperator>of(rank -> rank, rank -> rank ^ (rank >>> 1))
                    .filter(this::rises)
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException(
                            "a table of agents cannot be used with this coding: over " + MOST_BITS_TO_SORT
                                    + " bits, its actions must rise with the binary or the Gray code"));
        }
    }

    public double least() {
        return action(0);
    }

    public double greatest() {
        return action(last);
    }

    public long to(double action) {
        long low = 0;
        long high = last;
        while (high - low > 1) {
            long middle = low + (high - low) / 2;
            if (action(middle) <= action) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return ranked.applyAsLong(action - action(low) <= action(high) - action ? low : high);
    }

    private double action(long rank) {
        return coding.decode(ranked.applyAsLong(rank));
    }

    /** Whether actions rise along an order of the strings, both between far-apart probes and between neighbours. */
    private boolean rises(LongUnaryOperator order) {
        double previous = Double.NEGATIVE_INFINITY;
        for (int probe = 0; probe < 2 * PROBES; probe++) {
            double action = coding.decode(order.applyAsLong(last / PROBES * (probe / 2) + probe % 2));
            if (!(action >= previous)) {
                return false;
            }
            previous = action;
        }
        return true;
    }
}
