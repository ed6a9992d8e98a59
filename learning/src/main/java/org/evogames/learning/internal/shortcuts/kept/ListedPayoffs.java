package org.evogames.learning.internal.shortcuts.kept;

import java.util.Arrays;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.internal.state.Population;

/**
 * Any payoffs on a network, written to a list from which each is read at once. After a move, those around it are worked out
 * again if most of them will be read, and otherwise marked by NaN until they are next asked for.
 */
final class ListedPayoffs extends Payoffs {
    private final Links opponents;
    private final short[] strategies;
    private final Payoffs source;
    private final double[] list;
    private final boolean eager;

    ListedPayoffs(Population population, Payoffs source, boolean eager) {
        this.opponents = population.opponents();
        this.strategies = population.strategies().array();
        this.source = source;
        this.list = new double[population.size()];
        this.eager = eager;
        refresh();
    }

    @Override
    public double of(int agent, int own) {
        double payoff = list[agent];
        if (!eager && Double.isNaN(payoff)) {
            payoff = source.of(agent, own);
            list[agent] = payoff;
        }
        return payoff;
    }

    @Override
    public double forgone(int agent, int own, int alternative) {
        return source.forgone(agent, own, alternative);
    }

    @Override
    public void forgoneAll(int agent, int own, int count, double[] into) {
        source.forgoneAll(agent, own, count, into);
    }

    @Override
    public void moved(int agent, int from, int to) {

        renew(agent);
        for (int i = 0, degree = opponents.degree(agent); i < degree; i = opponents.next(i)) {
            renew(opponents.neighbour(agent, i));
        }
    }

    @Override
    public void relinked(int one, int other, int change) {

        renew(one);
        renew(other);
    }

    private void renew(int agent) {
        list[agent] = eager ? source.of(agent, strategies[agent]) : Double.NaN;
    }

    @Override
    public void refresh() {

        if (!eager) {
            Arrays.fill(list, Double.NaN);
            return;
        }
        for (int position = 0; position < list.length; position++) {
            int agent = opponents.inPassOrder(position);
            list[agent] = source.of(agent, strategies[agent]);
        }
    }

    @Override
    public int movesWorthFollowing() {
        return list.length / 16;
    }

    @Override
    public boolean isAtHand() {
        return eager;
    }
}
