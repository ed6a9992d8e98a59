package org.evogames.learning.internal.shortcuts.kept;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.Objects;
import org.evogames.games.Group;
import org.evogames.games.GroupGame;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.internal.state.Population;

/**
 * A group game played around every agent of a network. Each group keeps its counts, and what each strategy in it earns. A move
 * then touches only the mover's groups, and a payoff is a sum over an agent's own.
 */
final class GroupCounts extends Payoffs implements Group {
    private static final int FEW_STRATEGIES = Shape.constantOf(MethodHandles.lookup(), Integer.class, 0);

    private final GroupGame.GroupPayoff function;
    private final Links opponents;
    private final short[] strategies;
    private final int many;
    private final boolean averaged;

    /** By the agent at the centre of a group, and then by strategy. */
    private final int[] counts;

    private final double[] earned;

    /** The group that the game is shown: where its counts begin, and its size. */
    private int shown;

    private int size;

    GroupCounts(Population population, GroupGame.GroupPayoff function) {
        this.function = function;
        this.opponents = population.opponents();
        this.strategies = population.strategies().array();
        this.many = population.setting().strategies();
        this.averaged = population.setting().isAveraged();
        this.counts = new int[strategies.length * many];
        this.earned = new double[counts.length];
        refresh();
    }

    private int width() {
        return FEW_STRATEGIES > 0 ? FEW_STRATEGIES : many;
    }

    @Override
    public double of(int agent, int own) {
        int degree = opponents.degree(agent);
        double total = earned[agent * width() + own];
        for (int i = 0; i < degree; i = opponents.next(i)) {
            total += earned[opponents.neighbour(agent, i) * width() + own];
        }
        return averaged ? total / (degree + 1) : total;
    }

    @Override
    public double forgone(int agent, int own, int alternative) {
        int degree = opponents.degree(agent);
        double total = 0;
        for (int i = -1; i < degree; i++) {
            show(i < 0 ? agent : opponents.neighbour(agent, i));
            shift(own, alternative);
            total += checked(function.of(alternative, this));
            shift(alternative, own);
        }
        return averaged ? total / (degree + 1) : total;
    }

    @Override
    public void moved(int agent, int from, int to) {
        for (int i = -1, degree = opponents.degree(agent); i < degree; i = opponents.next(i)) {
            show(i < 0 ? agent : opponents.neighbour(agent, i));
            shift(from, to);
            pay();
        }
    }

    @Override
    public void relinked(int one, int other, int change) {
        relink(one, other, change);
        relink(other, one, change);
    }

    private void relink(int centre, int member, int change) {
        show(centre);
        counts[shown + strategies[member]] += change;
        pay();
    }

    @Override
    public void refresh() {
        Arrays.fill(counts, 0);
        for (int centre = 0; centre < strategies.length; centre++) {
            show(centre);
            counts[shown + strategies[centre]]++;
            for (int i = 0; i < size - 1; i = opponents.next(i)) {
                counts[shown + strategies[opponents.neighbour(centre, i)]]++;
            }
            pay();
        }
    }

    @Override
    public int movesWorthFollowing() {
        return strategies.length / 4;
    }

    private void show(int centre) {
        shown = centre * width();
        size = opponents.degree(centre) + 1;
    }

    private void shift(int from, int to) {
        counts[shown + from]--;
        counts[shown + to]++;
    }

    /** Works out what each strategy in the shown group earns. The game is not asked about a strategy that no member plays. */
    private void pay() {
        for (int strategy = 0; strategy < width(); strategy++) {
            if (counts[shown + strategy] > 0) {
                earned[shown + strategy] = checked(function.of(strategy, this));
            }
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int count(int strategy) {
        return counts[shown + Objects.checkIndex(strategy, width())];
    }
}
