package org.evogames.learning.internal.payoffs;

import java.util.Arrays;
import org.evogames.games.Group;
import org.evogames.games.GroupGame;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Setting;

/** A group game that is played around every agent of a network. An agent earns from its own group and from those of its neighbours. */
final class OverlappingPayoffs extends Payoffs implements Group {
    private final Setting setting;
    private final GroupGame.GroupPayoff function;
    private final Links opponents;
    private final short[] strategies;
    /** The group that the game is shown: how many of its members play each strategy, and their number. */
    private final int[] counts;

    private int size;

    OverlappingPayoffs(Population population, GroupGame.GroupPayoff function) {
        this.setting = population.setting();
        this.function = function;
        this.opponents = population.opponents();
        this.strategies = population.strategies().array();
        this.counts = new int[setting.strategies()];
    }

    @Override
    public double forgone(int agent, int own, int alternative) {
        int degree = opponents.degree(agent);
        double total = 0;
        for (int i = -1; i < degree; i++) {
            countGroupAround(i < 0 ? agent : opponents.neighbour(agent, i));
            counts[own]--;
            counts[alternative]++;
            total += checked(function.of(alternative, this));
        }
        return setting.payoff(total, degree);
    }

    private void countGroupAround(int centre) {
        Arrays.fill(counts, 0);
        size = opponents.degree(centre) + 1;
        counts[strategies[centre]]++;
        for (int i = 0; i < size - 1; i = opponents.next(i)) {
            counts[strategies[opponents.neighbour(centre, i)]]++;
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int count(int strategy) {
        return counts[strategy];
    }
}
