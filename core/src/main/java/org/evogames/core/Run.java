package org.evogames.core;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evogames.core.snapshot.AgentTable;
import org.evogames.core.snapshot.Editor;
import org.evogames.core.snapshot.Snapshot;

/** The mutable state of one realisation of a {@link Model}. It belongs to one thread. */
public interface Run {

    /** Advances by one step: a tick, a period or a generation, as the model defines it. */
    void step();

    /** Advances by {@code count} steps, or until the run is {@linkplain #isFinished() finished} or {@linkplain #isAbsorbed() absorbed}. */
    default void step(long count) {
        Require.atLeast("steps", count, 0);
        for (long i = 0; i < count && !isFinished() && !isAbsorbed(); i++) {
            step();
        }
    }

    /** Whether the run has reached its own end, so that an experiment stops stepping it. */
    default boolean isFinished() {
        return false;
    }

    /**
     * Whether nothing can change any more: however many steps follow, every metric keeps its present value. An experiment
     * asks after every step, so the answer must be cheap, and must draw no random number. A run that cannot tell is
     * absorbed only when it is finished.
     */
    default boolean isAbsorbed() {
        return isFinished();
    }

    /**
     * Views of the present state, for a report to draw. Every call lists the same names in the same order. Taking them
     * must draw no random number and change nothing.
     */
    default List<Snapshot> snapshots() {
        return List.of();
    }

    /**
     * The present agents and their links, for an experiment to record and for {@link AgentMetrics} to measure. Making and
     * reading the table must draw no random number and change nothing.
     *
     * @return the table, which holds until the next step; empty if the run offers none
     */
    default Optional<AgentTable> agentTable() {
        return Optional.empty();
    }

    /**
     * Further numbers about one site, by name, such as its agent's payoff. {@code sites} is the name of one of the run's
     * {@link Snapshot.Sites}, which may be the ground or the agents of {@link Snapshot.Occupants}. Asking must draw no
     * random number and change nothing.
     */
    default Map<String, Double> inspect(String sites, int site) {
        return Map.of();
    }

    /**
     * The means to change, between steps, what the {@link Snapshot.Sites} or {@link Snapshot.Shares} of that name show;
     * empty if they can only be watched. It holds until the next step.
     */
    default Optional<Editor> editor(String snapshot) {
        return Optional.empty();
    }
}
