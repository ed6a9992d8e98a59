package org.evogames.games.norms;

import java.util.List;
import org.evogames.core.AgentColumns;
import org.evogames.core.random.RandomStreams;
import org.evogames.games.Game;
import org.evogames.spatial.TopologySource;

/**
 * What agents gain by defecting or cooperating, before any sanction, and whom they meet in doing so. Immutable. See {@link
 * Commons} and {@link #of}.
 */
public interface Dilemma {

    /** The number of agents, at least 2. */
    int agents();

    /**
     * {@return an agent's name in tables: by default its number}
     *
     * @param agent its number, from 0
     */
    default String name(int agent) {
        return Integer.toString(agent);
    }

    /**
     * This dilemma with scenes that start as a table of agents says, as far as it has the columns that {@link
     * Scene#withColumns} adds.
     *
     * @param columns the table
     * @return the dilemma; by default this one
     */
    default Dilemma startingFrom(AgentColumns columns) {
        return this;
    }

    /** Sets the scene of one run. */
    Scene start(RandomStreams streams);

    /** Whether a {@code scene} that another dilemma set can go on under this one: see {@link org.evogames.core.Model#canContinue}. */
    default boolean canContinue(Scene scene) {
        return false;
    }

    /** That scene under this dilemma, if it {@linkplain #canContinue can continue} it. Use only the result from then on. */
    default Scene continueFrom(Scene scene) {
        throw new IllegalArgumentException("this dilemma cannot continue a scene: start a new one");
    }

    /** The names of what {@link Scene#metric(int)} measures, in snake_case. */
    default List<String> metrics() {
        return List.of();
    }

    /** About how much heap one scene needs. */
    default long bytesPerRun() {
        return 0;
    }

    /** What its user should know, such as what was dropped from a network file. */
    default List<String> warnings() {
        return List.of();
    }

    /**
     * Any game of two strategies, of which 0 cooperates and 1 defects. In a round each agent plays it with its neighbours
     * in {@code topology}, who are also its observers and its peers. An agent with none earns what the game gives against
     * no opponents.
     */
    static Dilemma of(Game game, TopologySource topology) {
        return new NetworkDilemma(game, topology);
    }
}
