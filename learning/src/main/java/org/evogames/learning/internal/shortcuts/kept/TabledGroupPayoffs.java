package org.evogames.learning.internal.shortcuts.kept;

import java.lang.invoke.MethodHandles;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.internal.state.Population;

/**
 * Overlapping groups that are few enough in kind for a {@link CountTable} of the game in one group. Each group keeps the sum
 * of its members' digits, from which a member's place is found by taking its own away.
 */
final class TabledGroupPayoffs extends Payoffs {
    private static final int FEW_STRATEGIES = Shape.constantOf(MethodHandles.lookup(), Integer.class, 0);

    private final Links opponents;
    private final short[] strategies;
    private final double[] table;
    private final int[] starts;
    private final int[] digits;
    private final int[] places;
    private final boolean averaged;

    TabledGroupPayoffs(Population population, CountTable table) {
        this.opponents = population.opponents();
        this.strategies = population.strategies().array();
        this.table = table.payoffs();
        this.starts = table.starts();
        this.digits = table.digits();
        this.places = new int[strategies.length];
        this.averaged = population.setting().isAveraged();
        refresh();
    }

    private int digit(int strategy) {
        return FEW_STRATEGIES == 2 ? 2 * strategy : digits[strategy];
    }

    @Override
    public double of(int agent, int own) {
        return forgone(agent, own, own);
    }

    @Override
    public double forgone(int agent, int own, int alternative) {
        int shift = alternative - digit(own);
        int degree = opponents.degree(agent);
        double total = table[places[agent] + shift];
        for (int i = 0; i < degree; i = opponents.next(i)) {
            total += table[places[opponents.neighbour(agent, i)] + shift];
        }
        return averaged ? total / (degree + 1) : total;
    }

    @Override
    public void moved(int agent, int from, int to) {
        int change = digit(to) - digit(from);
        places[agent] += change;
        for (int i = 0, degree = opponents.degree(agent); i < degree; i = opponents.next(i)) {
            places[opponents.neighbour(agent, i)] += change;
        }
    }

    @Override
    public void relinked(int one, int other, int change) {
        relink(one, other, change);
        relink(other, one, change);
    }

    private void relink(int centre, int member, int change) {
        int degree = opponents.degree(centre);
        places[centre] += starts[degree] - starts[degree - change] + change * digit(strategies[member]);
    }

    @Override
    public void refresh() {
        for (int centre = 0; centre < places.length; centre++) {
            int degree = opponents.degree(centre);
            int place = starts[degree] + digit(strategies[centre]);
            for (int i = 0; i < degree; i = opponents.next(i)) {
                place += digit(strategies[opponents.neighbour(centre, i)]);
            }
            places[centre] = place;
        }
    }

    @Override
    public int movesWorthFollowing() {
        return places.length / 2;
    }
}
