package org.evogames.learning.internal.shortcuts.kept;

import java.lang.invoke.MethodHandles;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.WholeMatrix;

/**
 * A matrix game in which everyone plays everyone. Each strategy's total is kept current by adding the difference of two
 * columns. Where one long would not hold a total exactly, it is split into the sums of the entries' upper and lower halves.
 */
final class CrowdSums extends Payoffs {
    static final int BITS = 61;

    private static final int FEW_STRATEGIES = Shape.constantOf(MethodHandles.lookup(), Integer.class, 0);
    private static final int HALF = 31;
    private static final long LOWER = (1L << HALF) - 1;

    private final int[] counts;
    private final long[][] columns;
    private final long[] diagonal;
    private final long[] uppers;
    private final long[] lowers;
    private final double unit;
    private final boolean split;
    private final boolean selfPlay;
    private final boolean averaged;
    private final double games;
    /** What each strategy earns, where all agents revise together; else empty. */
    private final double[] earned;

    CrowdSums(Population population, WholeMatrix matrix, boolean split) {
        this.split = split;
        this.counts = population.counts();
        this.columns = matrix.columns();
        this.diagonal = new long[counts.length];
        this.uppers = new long[counts.length];
        this.lowers = new long[counts.length];
        this.unit = matrix.unit();
        this.selfPlay = population.setting().hasSelfPlay();
        this.averaged = population.setting().isAveraged();
        this.games = population.setting().games(population.size() - 1);
        this.earned =
                new double[population.setting().timing().isSynchronousAmong(population.size()) ? counts.length : 0];
        for (int strategy = 0; strategy < counts.length; strategy++) {
            diagonal[strategy] = columns[strategy][strategy];
        }
        refresh();
    }

    /** The size of entries at which one long holds a total among so many agents. */
    static int narrowBits(int agents) {
        return 30 + Integer.numberOfLeadingZeros(agents);
    }

    private long upper(long entry) {
        return split ? entry >> HALF : entry;
    }

    private int strategies() {
        return FEW_STRATEGIES > 0 ? FEW_STRATEGIES : counts.length;
    }

    @Override
    public double of(int agent, int own) {
        return earned.length > 0 ? earned[own] : earnedBy(own);
    }

    private void listEarned() {
        for (int strategy = 0; strategy < earned.length; strategy++) {
            earned[strategy] = earnedBy(strategy);
        }
    }

    private double earnedBy(int own) {
        double total = total(uppers[own], lowers[own]);
        return averaged ? total / games : total;
    }

    @Override
    public double forgone(int agent, int own, int alternative) {
        double total = afterSwitch(columns[own], alternative);
        return averaged ? total / games : total;
    }

    @Override
    public void forgoneAll(int agent, int own, int strategies, double[] into) {
        long[] againstOwn = columns[own];
        double each = averaged ? 1 / games : 1;
        for (int strategy = 0; strategy < strategies(); strategy++) {
            into[strategy] = afterSwitch(againstOwn, strategy) * each;
        }
    }

    /** One who switches no longer finds itself among those of its old strategy, but among those of the new. */
    private double afterSwitch(long[] againstOwn, int alternative) {
        long change = diagonal[alternative] - againstOwn[alternative];
        return total(uppers[alternative] + upper(change), lowers[alternative] + (change & LOWER));
    }

    private double total(long upper, long lower) {
        return (split ? (double) upper * (1L << HALF) + (double) lower : (double) upper) * unit;
    }

    @Override
    public void moved(int agent, int from, int to) {
        long[] lost = columns[from];
        long[] gained = columns[to];
        for (int strategy = 0; strategy < strategies(); strategy++) {
            uppers[strategy] += upper(gained[strategy]) - upper(lost[strategy]);
        }
        for (int strategy = 0; split && strategy < strategies(); strategy++) {
            lowers[strategy] += (gained[strategy] & LOWER) - (lost[strategy] & LOWER);
        }
        listEarned();
    }

    @Override
    public void refresh() {
        for (int strategy = 0; strategy < strategies(); strategy++) {
            uppers[strategy] = selfPlay ? 0 : -upper(diagonal[strategy]);
            lowers[strategy] = selfPlay ? 0 : -(diagonal[strategy] & LOWER);
        }
        for (int other = 0; other < strategies(); other++) {
            long count = counts[other];
            long[] column = columns[other];
            for (int strategy = 0; count > 0 && strategy < strategies(); strategy++) {
                uppers[strategy] += count * upper(column[strategy]);
            }
            for (int strategy = 0; split && count > 0 && strategy < strategies(); strategy++) {
                lowers[strategy] += count * (column[strategy] & LOWER);
            }
        }
        listEarned();
    }

    @Override
    public int movesWorthFollowing() {
        return counts.length;
    }

    @Override
    public boolean isAtHand() {
        return true;
    }
}
