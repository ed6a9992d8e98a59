package org.evogames.learning.internal.learners;

import org.evogames.core.internal.Ties;
import org.evogames.core.learner.Turn;

/** A turn that knows the size of its game's payoffs, so that a learner can tell a tie from a difference. */
public abstract class ScaledTurn implements Turn {
    private final double unit;

    /** A turn in a game whose payoffs {@link Ties} judges by this {@code unit}. */
    protected ScaledTurn(double unit) {
        this.unit = unit;
    }

    /** The unit of {@code turn}; 0 if a user's own code made the turn. */
    static double unitOf(Turn turn) {
        return turn instanceof ScaledTurn scaled ? scaled.unit : 0;
    }
}
