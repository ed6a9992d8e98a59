package org.evogames.learning.internal.shortcuts.kept;

import java.util.Arrays;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.state.Population;

/**
 * A game on a network that asks only how many opponents play each strategy. Those counts are the digits of an agent's place
 * in a {@link CountTable}, which is kept current along the links of a move.
 */
final class TabledPayoffs extends TablePayoffs {

    private final Links opponents;
    private final short[] strategies;
    private final CountTable source;
    private final double[] table;
    private final int[] starts;
    private final int[] digits;
    private final int[] places;

    TabledPayoffs(Population population, CountTable table) {
        this.opponents = population.opponents();
        this.strategies = population.strategies().array();
        this.source = table;
        this.table = table.payoffs();
        this.starts = table.starts();
        this.digits = table.digits();
        this.places = new int[strategies.length];
        int usual = population.usualStrategy();
        if (usual >= 0 && opponents.regularDegree() > 0) {
            Arrays.fill(places, starts[opponents.regularDegree()] + opponents.regularDegree() * digits[usual]);
            for (int agent = population.nextOtherThan(usual, 0);
                    agent < places.length;
                    agent = population.nextOtherThan(usual, agent + 1)) {
                moved(agent, usual, strategies[agent]);
            }
            return;
        }
        refresh();
    }

    @Override
    public double of(int agent, int own) {
        return table[places[agent] + own];
    }

    @Override
    public double forgone(int agent, int own, int alternative) {
        return table[places[agent] + alternative];
    }

    @Override
    public void forgoneAll(int agent, int own, int count, double[] into) {
        for (int strategy = 0; strategy < count; strategy++) {
            into[strategy] = table[places[agent] + strategy];
        }
    }

    @Override
    public void moved(int agent, int from, int to) {
        int change = digits[to] - digits[from];
        for (int i = 0, degree = opponents.degree(agent); i < degree; i = opponents.next(i)) {
            places[opponents.neighbour(agent, i)] += change;
        }
    }

    @Override
    public void relinked(int one, int other, int change) {
        relink(one, other, change);
        relink(other, one, change);
    }

    private void relink(int agent, int other, int change) {
        int degree = opponents.degree(agent);
        places[agent] += starts[degree] - starts[degree - change] + change * digits[strategies[other]];
    }

    @Override
    public void refresh() {
        for (int position = 0; position < places.length; position++) {
            int agent = opponents.inPassOrder(position);
            int degree = opponents.degree(agent);
            int place = starts[degree];
            for (int i = 0; i < degree; i = opponents.next(i)) {
                place += digits[strategies[opponents.neighbour(agent, i)]];
            }
            places[agent] = place;
        }
    }

    @Override
    public int movesWorthFollowing() {
        return places.length / 2;
    }

    @Override
    public boolean isAtHand() {
        return true;
    }

    @Override
    public CountTable table() {
        return source;
    }

    @Override
    public int place(int agent) {
        return places[agent];
    }
}
