package org.evogames.learning.internal.learners;

import org.evogames.core.internal.Ties;
import org.evogames.core.learner.Turn;
import org.evogames.learning.internal.state.Rated;
import org.evogames.learning.world.Individual;

/**
 * A turn that a run has made. It knows its agent, and the size of its game's payoffs, by which a learner tells a tie from a difference.
 */
public abstract class ScaledTurn implements Turn {
    private double unit;

    /** Sets the unit by which {@link Ties} judges the payoffs of this turn. */
    protected final void setUnit(double size) {
        unit = size;
    }

    /** The agent whose turn it is. */
    public abstract Individual individual();

    /** The agent whose {@code turn} it is. It throws if a user's own code made the turn. */
    public static Individual individualOf(Turn turn) {
        if (turn instanceof ScaledTurn scaled) {
            return scaled.individual();
        }
        throw new IllegalArgumentException(
                "this turn was not made by a run, so it shows no agent: pass on the one that the learner was given");
    }

    /** The value of {@code rate} for the agent whose {@code turn} it is. */
    static double valueOf(Rated rate, Turn turn) {
        return rate.varies() ? rate.of(individualOf(turn)) : rate.constant();
    }

    /** The unit of {@code turn}; 0 if a user's own code made the turn. */
    static double unitOf(Turn turn) {
        return turn instanceof ScaledTurn scaled ? scaled.unit : 0;
    }
}
