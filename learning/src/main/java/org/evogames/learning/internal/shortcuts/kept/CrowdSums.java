package org.evogames.learning.internal.shortcuts.kept;

import java.lang.invoke.MethodHandles;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.WholeMatrix;

/** A matrix game in which everyone plays everyone. Each strategy's total is kept current by adding the difference of two columns. */
final class CrowdSums extends Payoffs {
    private static final int FEW_STRATEGIES = Shape.constantOf(MethodHandles.lookup(), Integer.class, 0);

    private final int[] counts;
    private final long[][] columns;
    /** For each strategy, the total that an agent who plays it earns, in whole units. */
    private final long[] totals;

    private final long[] diagonal;
    private final double unit;
    private final boolean selfPlay;
    private final double games;
    private final boolean averaged;

    CrowdSums(Population population, WholeMatrix matrix) {
        this.counts = population.counts();
        this.columns = matrix.columns();
        this.totals = new long[counts.length];
        this.diagonal = new long[counts.length];
        this.unit = matrix.unit();
        this.selfPlay = population.setting().hasSelfPlay();
        this.averaged = population.setting().isAveraged();
        this.games = population.setting().games(population.size() - 1);
        for (int strategy = 0; strategy < counts.length; strategy++) {
            diagonal[strategy] = columns[strategy][strategy];
        }
        refresh();
    }

    @Override
    public double of(int agent, int own) {
        return payoff(totals[own]);
    }

    /** The total of {@code alternative}, corrected because the agent is still counted among those who play {@code own}. */
    @Override
    public double forgone(int agent, int own, int alternative) {
        return payoff(totals[alternative] + diagonal[alternative] - columns[own][alternative]);
    }

    private double payoff(long total) {
        return averaged ? (double) total * unit / games : (double) total * unit;
    }

    @Override
    public void moved(int agent, int from, int to) {
        long[] lost = columns[from];
        long[] gained = columns[to];
        for (int strategy = 0; strategy < (FEW_STRATEGIES > 0 ? FEW_STRATEGIES : totals.length); strategy++) {
            totals[strategy] += gained[strategy] - lost[strategy];
        }
    }

    @Override
    public void refresh() {
        for (int strategy = 0; strategy < totals.length; strategy++) {
            totals[strategy] = selfPlay ? 0 : -diagonal[strategy];
        }
        for (int other = 0; other < totals.length; other++) {
            for (int strategy = 0; counts[other] > 0 && strategy < totals.length; strategy++) {
                totals[strategy] += counts[other] * columns[other][strategy];
            }
        }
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
