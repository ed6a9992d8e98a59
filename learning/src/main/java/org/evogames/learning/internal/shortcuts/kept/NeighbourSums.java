package org.evogames.learning.internal.shortcuts.kept;

import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.WholeMatrix;

/** A matrix game on a network. Each agent's total is kept current by adding the difference along the links of a move. */
final class NeighbourSums extends Payoffs {
    private final Links opponents;
    private final short[] strategies;
    private final long[][] columns;
    private final double unit;
    private final long[] totals;
    private final boolean selfPlay;
    private final boolean averaged;
    private final Payoffs direct;

    NeighbourSums(Population population, WholeMatrix matrix, Payoffs direct) {
        this.opponents = population.opponents();
        this.strategies = population.strategies().array();
        this.columns = matrix.columns();
        this.unit = matrix.unit();
        this.totals = new long[strategies.length];
        this.selfPlay = population.setting().hasSelfPlay();
        this.averaged = population.setting().isAveraged();
        this.direct = direct;
        refresh();
    }

    @Override
    public double of(int agent, int own) {
        return payoff(agent, totals[agent]);
    }

    @Override
    public double forgone(int agent, int own, int alternative) {
        return payoff(agent, total(agent, alternative));
    }

    @Override
    public void forgoneAll(int agent, int own, int count, double[] into) {
        direct.forgoneAll(agent, own, count, into);
    }

    @Override
    public void moved(int agent, int from, int to) {
        long[] lost = columns[from];
        long[] gained = columns[to];
        long total = selfPlay ? gained[to] : 0;
        for (int i = 0, degree = opponents.degree(agent); i < degree; i = opponents.next(i)) {
            int opponent = opponents.neighbour(agent, i);
            int theirs = strategies[opponent];
            totals[opponent] += gained[theirs] - lost[theirs];
            total += columns[theirs][to];
        }
        totals[agent] = total;
    }

    @Override
    public void relinked(int one, int other, int change) {
        totals[one] += change * columns[strategies[other]][strategies[one]];
        totals[other] += change * columns[strategies[one]][strategies[other]];
    }

    @Override
    public void refresh() {
        for (int position = 0; position < totals.length; position++) {
            int agent = opponents.inPassOrder(position);
            totals[agent] = total(agent, strategies[agent]);
        }
    }

    @Override
    public int movesWorthFollowing() {
        return totals.length / 3;
    }

    @Override
    public boolean isAtHand() {
        return true;
    }

    private long total(int agent, int strategy) {
        long total = selfPlay ? columns[strategy][strategy] : 0;
        for (int i = 0, degree = opponents.degree(agent); i < degree; i = opponents.next(i)) {
            total += columns[strategies[opponents.neighbour(agent, i)]][strategy];
        }
        return total;
    }

    private double payoff(int agent, long total) {
        double payoff = (double) total * unit;
        return averaged ? payoff / Math.max(1, opponents.degree(agent) + (selfPlay ? 1 : 0)) : payoff;
    }
}
