package org.evogames.learning.internal.model;

import java.util.Objects;
import java.util.stream.Stream;
import org.evogames.core.Require;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.acts.Arrangement;
import org.evogames.learning.internal.links.Links;
import org.evogames.spatial.TopologySource;
import org.jspecify.annotations.Nullable;

/** Who plays, meets and observes whom in a model, and how that changes in a run. Immutable. */
public final class LinkDesign {
    private final TopologySource topology;
    /** Null if agents observe those whom they play. */
    private final @Nullable TopologySource observing;

    private final Arrangement arrangement;
    private final @Nullable Links sharedOpponents;
    private final @Nullable Links sharedObserved;

    LinkDesign(TopologySource topology, @Nullable TopologySource observing, Arrangement arrangement) {
        int agents = Require.atLeast("agents", topology.size(), 2);
        arrangement.requireSuited(topology);
        this.topology = topology;
        this.observing = observing;
        this.arrangement = arrangement;
        this.sharedOpponents = arrangement.shared(topology);
        if (observing != null) {
            Require.that(
                    observing.size() == agents, "observing", observing, "a topology of the same " + agents + " agents");
        }
        this.sharedObserved = observing == null ? sharedOpponents : Arrangement.STILL.shared(observing);
    }

    /** Who plays or meets whom at first. */
    public TopologySource topology() {
        return topology;
    }

    /** How that changes. */
    public Arrangement arrangement() {
        return arrangement;
    }

    /** Whether agents observe those whom they play. */
    boolean areOne() {
        return observing == null;
    }

    /** Whether the links of a run can change. */
    public boolean change() {
        return arrangement.changes(topology);
    }

    /** Who plays whom, prepared once for all runs; null if each run has its own links. */
    public @Nullable Links sharedOpponents() {
        return sharedOpponents;
    }

    /** Who observes whom, likewise. */
    public @Nullable Links sharedObserved() {
        return sharedObserved;
    }

    /** Whether everyone plays and observes everyone in every run. */
    public boolean areComplete() {
        return sharedOpponents != null
                && sharedOpponents.isComplete()
                && sharedObserved != null
                && sharedObserved.isComplete();
    }

    /** Who plays whom at the start of a run. */
    public Links opponents(RandomSource random) {
        return sharedOpponents != null ? sharedOpponents : arrangement.draw(topology, random);
    }

    /** Who observes whom in the run that has these {@code opponents}. */
    public Links observed(Links opponents, RandomSource random) {
        return sharedObserved != null
                ? sharedObserved
                : observing == null || observing == topology ? opponents : Links.of(observing.draw(random));
    }

    /** About the heap that the links of one run need. */
    public long bytesPerRun() {
        return arrangement.bytes(topology)
                + (observing == null || observing == topology ? 0 : observing.bytesPerDraw());
    }

    Stream<String> warnings() {
        return Stream.of(topology, observedTopology()).flatMap(source -> source.warnings().stream());
    }

    boolean startsAs(LinkDesign other) {
        return topology.equals(other.topology)
                && observedTopology().equals(other.observedTopology())
                && arrangement.keepsLinksAs(other.arrangement);
    }

    private TopologySource observedTopology() {
        return Objects.requireNonNullElse(observing, topology);
    }
}
