package org.evogames.learning.internal.roles;

import java.util.Objects;
import org.evogames.core.learner.Outcome;
import org.evogames.learning.internal.learners.ScaledTurn;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.state.Placement;
import org.evogames.learning.internal.state.Population;

/** What a learner is shown: who it is, and whom it meets. A user's code links against its two kinds, so they are not copied. */
abstract sealed class Play extends ScaledTurn implements Outcome permits AnyPlay, PairPlay {
    /** The least and the greatest entry of the matrix, or NaN. */
    final double lowest;

    final double highest;
    private final Links opponents;
    private final Links observed;
    private final byte[] roles;
    private int agent;
    private int member;
    private int strategy;

    Play(Population view, Placement placement) {
        super(view.setting().unit());
        boolean matrix = view.setting().hasRange();
        this.lowest = matrix ? view.setting().lowest() : Double.NaN;
        this.highest = matrix ? view.setting().highest() : Double.NaN;
        this.opponents = view.opponents();
        this.observed = view.observed();
        this.roles = placement.roles();
    }

    final void show(int agent, int member, int strategy) {
        this.agent = agent;
        this.member = member;
        this.strategy = strategy;
    }

    @Override
    public final int member() {
        return member;
    }

    @Override
    public final int agent() {
        return agent;
    }

    @Override
    public final int strategy() {
        return strategy;
    }

    @Override
    public int opponents() {
        return opponents.degree(agent);
    }

    @Override
    public final int opponent(int index) {
        return opponents.neighbour(agent, Objects.checkIndex(index, opponents()));
    }

    @Override
    public final int opponentRole(int index) {
        return roles[opponent(index)];
    }

    @Override
    public final int neighbours() {
        return observed.degree(agent);
    }

    @Override
    public final int neighbour(int index) {
        return observed.neighbour(agent, Objects.checkIndex(index, neighbours()));
    }
}
