package org.evogames.learning.internal.shortcuts.rules;

import java.lang.invoke.MethodHandles;
import org.evogames.learning.internal.choice.Fractions;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.shortcuts.kept.CountTable;
import org.evogames.learning.internal.shortcuts.kept.TablePayoffs;

/**
 * Chooses among strategies where payoffs are in a {@link CountTable}. An agent's chances then follow from its place there,
 * so they are worked out once for each place that occurs.
 */
final class TabledRule extends BatchRule {
    private static final int FEW_STRATEGIES = Shape.constantOf(MethodHandles.lookup(), Integer.class, 0);

    /** The places of agents with more opponents recur too seldom to be worth keeping. */
    private static final int MOST_OPPONENTS = 12;

    private final Links opponents;
    private final TablePayoffs payoffs;
    private final BatchRule fallback;
    private final Chances chances;
    private final int strategies;

    /** For each place, the cumulative probabilities of the strategies, times 2^62. All are 0 until they are known. */
    private final long[] limits;

    private final double[] weights;

    TabledRule(Workspace work, BatchRule fallback, Chances chances) {
        super(work, fallback.general, 1);
        this.opponents = work.population().opponents();
        this.payoffs = (TablePayoffs) work.payoffs();
        this.chances = chances;
        this.fallback = fallback;
        this.strategies = work.population().setting().strategies();
        this.weights = new double[strategies];
        this.limits = new long[payoffs.table().payoffs().length * strategies];
    }

    @Override
    public int decide(int agent, int own, long[] bits, int at) {
        int count = FEW_STRATEGIES > 0 ? FEW_STRATEGIES : strategies;
        int first = (payoffs.place(agent) + own) * count;
        long drawn = bits[at] >>> 2;
        int chosen = 0;
        for (int strategy = 0; strategy < count; strategy++) {
            chosen += (int) ((limits[first + strategy] - 1 - drawn) >>> 63);
        }
        return chosen < count ? chosen : BatchRule.UNDECIDED;
    }

    @Override
    public int settle(int agent, int own, long[] bits, int at) {
        if (opponents.degree(agent) <= MOST_OPPONENTS && chances.weigh(agent, own, weights)) {
            Fractions.limits(weights, limits, (payoffs.place(agent) + own) * strategies);
            return decide(agent, own, bits, at);
        }
        return fallback.revise(agent, own);
    }
}
