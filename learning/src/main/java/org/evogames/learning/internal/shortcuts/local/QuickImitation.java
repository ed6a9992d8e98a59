package org.evogames.learning.internal.shortcuts.local;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import org.evogames.learning.internal.protocol.ImitateBest;
import org.evogames.learning.internal.rules.BestAverageRule;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.shortcuts.rules.BatchRule;
import org.evogames.learning.internal.state.Population;

/**
 * A fast path for imitate-best, copied for each {@link LocalShape}. It first ranks the strategies roughly: payoffs as whole
 * numbers, and each normal error as its band. If the best is clear of the rest even so, as it nearly always is, that is the
 * choice. Otherwise the rule itself decides, with the errors drawn within their bands.
 *
 * <p>Its arrays are {@link PowerOfTwoArrays}.
 */
final class QuickImitation extends BatchRule {
    private static final LocalShape SHAPE = LocalShape.ofCopy(MethodHandles.lookup());
    private static final int STRATEGY_BITS = RoughPayoffs.STRATEGY_BITS;
    private static final int STRATEGY_MASK = LocalShape.MOST_STRATEGIES - 1;

    /** What all the roundings in two ranks can add up to, which is also far more than a tie. */
    private static final int SLACK = 2 * SHAPE.opponents() + 8;

    /** Under the adjusted rule with no noise most agents stay, and would again until somebody moves within their sight. */
    private static final boolean REMEMBERS = SHAPE.adjusted() && !SHAPE.noisy();

    private final boolean[] stays;
    private final BestAverageRule exact;
    private final int[] observed;
    private final int[] opponents;
    private final RoughPayoffs rough;
    private final long[] cells;
    private final long[] tallies = new long[STRATEGY_MASK + 1];
    private final NormalBands bands;
    /** Whether all around the last reviser played alike. */
    private boolean unanimous;

    QuickImitation(Workspace work, ImitateBest protocol) {
        super(work, new BestAverageRule(work, protocol), 0);
        Population population = work.population();
        this.stays = new boolean[REMEMBERS ? PowerOfTwoArrays.length(population.size()) : 0];
        this.exact = (BestAverageRule) general;
        this.observed = population.observed().table();
        this.opponents = population.opponents().table();
        this.rough = new RoughPayoffs(population, SHAPE, protocol.sd());
        this.cells = rough.cells;
        this.bands = new NormalBands(random);
    }

    @Override
    public int decide(int agent, int own, long[] bits, int at) {
        if (!REMEMBERS) {
            return roughly(agent);
        }
        if (stays[agent]) {
            return own;
        }
        int next = roughly(agent);
        stays[agent] = next == own;
        return next;
    }

    @Override
    public int settle(int agent, int own, long[] bits, int at) {
        return exact.decide(agent, own, bands, random.nextLong());
    }

    @Override
    public void refresh() {
        rough.refresh();
        Arrays.fill(stays, false);
    }

    @Override
    public boolean isSettled(int agent, int own) {
        if (SHAPE.noisy()) {
            return false;
        }
        int next = decide(agent, own, NO_BITS, 0);
        // What only the exact rule knows is not remembered: that would save a draw, so asking would change the run.
        return next >= 0 ? next == own : exact.isSettled(agent, own);
    }

    @Override
    public boolean isSureToStay() {
        return !SHAPE.noisy() || unanimous;
    }

    /** The next strategy, or -1 if the ranks are too close to tell. */
    private int roughly(int agent) {
        long[] cells = this.cells;
        long[] tallies = this.tallies;
        long cell = cells[agent];
        int own = (int) cell & STRATEGY_MASK;
        long present = 1L << cell;
        tallies[own] = (cell >> STRATEGY_BITS) + RoughPayoffs.WITH_REVISER;
        for (int i = 0; i < SHAPE.neighbours(); i++) {
            long other = cells[observed[agent * SHAPE.neighbours() + i] & (cells.length - 1)];
            tallies[(int) other & (tallies.length - 1)] += other >> STRATEGY_BITS;
            present |= 1L << other;
        }
        unanimous = (present & (present - 1)) == 0;
        if (unanimous) {
            tallies[own] = 0;
            return own;
        }
        return chooseRoughly(cell, present);
    }

    private int chooseRoughly(long cell, long present) {
        long[] tallies = this.tallies;
        long[] errors = rough.errors;
        int[] drawn = bands.drawn();
        int next = SHAPE.noisy() ? bands.deal(present) : 0;
        // The two highest ranks: the top of a strategy's band, with the strategy in the lowest bits.
        int first = Integer.MIN_VALUE;
        int second = first;
        long left = present;
        do {
            int strategy = Long.numberOfTrailingZeros(left) & (tallies.length - 1);
            long tally = tallies[strategy];
            tallies[strategy] = 0;
            long top = RoughPayoffs.average(tally);
            if (SHAPE.noisy()) {
                top += errors[(int) tally & (errors.length - 1)] * NormalBands.wholeMost(drawn[next++]);
            }
            int rank = ((int) (top >> 32) << STRATEGY_BITS) | strategy;
            second = Math.max(second, Math.min(first, rank));
            first = Math.max(first, rank);
            left &= left - 1;
        } while (left != 0);
        int best = first & STRATEGY_MASK;
        int top = first >> STRATEGY_BITS;
        // No error is wider than that of a single payoff.
        long bottom = top - SLACK - (SHAPE.noisy() ? (errors[1] * NormalBands.wholeWidth(bands.band(best))) >> 32 : 0);
        int own = (int) cell & STRATEGY_MASK;
        long payoff = cell >> RoughPayoffs.PAYOFF_SHIFT;
        if (SHAPE.adjusted() && bottom <= payoff && best != own) {
            return top + SLACK < payoff ? own : -1;
        }
        return bottom > (second >> STRATEGY_BITS) ? best : -1;
    }

    @Override
    public void moved(int agent, int before, int now) {
        long[] cells = this.cells;
        for (int i = -1; REMEMBERS && i < SHAPE.opponents(); i++) {
            wakeAround(i < 0 ? agent : opponents[agent * SHAPE.opponents() + i]);
        }
        if (!SHAPE.summed()) {
            for (int i = 0; i < SHAPE.opponents(); i++) {
                rough.packed.show(agent * SHAPE.opponents() + i, before, now);
            }
            for (int i = 0; i < SHAPE.opponents(); i++) {
                rough.round(opponents[agent * SHAPE.opponents() + i]);
            }
            rough.round(agent);
            rough.rescaleIfOutgrown();
            return;
        }
        long cell = (1L << STRATEGY_BITS) | now;
        for (int i = 0; i < SHAPE.opponents(); i++) {
            int other = opponents[agent * SHAPE.opponents() + i] & (cells.length - 1);
            int theirs = (int) cells[other] & STRATEGY_MASK;
            cell += rough.entry(now, theirs);
            cells[other] += rough.entry(theirs, now) - rough.entry(theirs, before);
        }
        cells[agent] = cell;
    }

    private void wakeAround(int seen) {
        stays[seen] = false;
        for (int i = 0; i < SHAPE.neighbours(); i++) {
            stays[observed[seen * SHAPE.neighbours() + i] & (stays.length - 1)] = false;
        }
    }
}
