package org.evogames.learning.internal.acts;

import java.util.Objects;
import java.util.Set;
import org.evogames.core.InvalidInputException;
import org.evogames.core.Require;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.links.ChangingLinks;
import org.evogames.learning.internal.links.GridLinks;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.plan.Fact;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.world.Movement;
import org.evogames.learning.world.Relinking;
import org.evogames.spatial.NetworkMeasures;
import org.evogames.spatial.Topology;
import org.evogames.spatial.TopologySource;
import org.evogames.spatial.grid.Scattering;
import org.evogames.spatial.internal.check.TopologyCheck;
import org.jspecify.annotations.Nullable;

/**
 * Who meets whom in a model, and how that changes in a run.
 *
 * @param relinking null unless links change by a rule
 * @param relinkingProbability with which a turn is spent on links
 * @param movement null unless agents move
 * @param mobility with which an agent may move after its turn
 */
public record Arrangement(
        @Nullable Relinking relinking,
        double relinkingProbability,
        @Nullable Movement movement,
        double mobility) {
    /** No relinking and no moving. */
    public static final Arrangement STILL = new Arrangement(null, 0, null, 0);

    /** Stands in for the mean degree of a network that is not drawn yet. */
    private static final int USUAL_DEGREE = 8;

    public Arrangement withRelinking(double probability, Relinking rule) {
        return new Arrangement(
                Objects.requireNonNull(rule), Require.probability("relinking", probability), movement, mobility);
    }

    public Arrangement withMoving(double probability, Movement rule) {
        return new Arrangement(
                relinking,
                relinkingProbability,
                Objects.requireNonNull(rule),
                Require.probability("mobility", probability));
    }

    /** Refuses, with the reason, a topology on which it makes no sense. */
    public void requireSuited(TopologySource topology) {
        if (movement != null && !(topology instanceof Scattering)) {
            throw new InvalidInputException(
                    "agents move on a grid with empty cells: make the topology Grid.torus(side).scattering(agents, neighbourhood)");
        }
        if (relinking != null && topology instanceof Scattering) {
            throw new InvalidInputException(
                    "agents on a grid are linked to whoever stands next to them, so they can move but cannot relink");
        }
    }

    /** Whether a run on {@code topology} has links that can change. */
    public boolean changes(TopologySource topology) {
        return relinking != null || topology instanceof Scattering;
    }

    /** Adds what a short cut must be able to handle in order to play it. */
    public void addFacts(Set<Fact> facts) {
        if (relinking != null) {
            facts.add(Fact.RELINKING);
        }
        if (movement != null) {
            facts.add(Fact.MOVING);
        }
    }

    /** Whether its runs keep their links as those of {@code other} do, so that one can go on under the other. */
    public boolean keepsLinksAs(Arrangement other) {
        return (relinking == null) == (other.relinking == null);
    }

    /** The links that all runs on {@code topology} can share, or null if each needs its own. */
    public @Nullable Links shared(TopologySource topology) {
        return relinking == null && topology instanceof Topology same ? Links.of(same) : null;
    }

    /** The links with which one run starts. */
    public Links draw(TopologySource topology, RandomSource random) {
        if (topology instanceof Scattering scattering) {
            return new GridLinks(scattering, random);
        }
        return relinking == null
                ? Links.of(topology.draw(random))
                : new ChangingLinks(TopologyCheck.require(topology.draw(random)));
    }

    /** About the heap that they need. */
    public long bytes(TopologySource topology) {
        if (relinking == null) {
            return topology.bytesPerDraw() * (topology instanceof Scattering ? 2 : 1);
        }
        long neighbours = topology instanceof Topology same
                ? 2 * NetworkMeasures.edges(same)
                : Math.min(topology.bytesPerDraw() / Integer.BYTES, (long) USUAL_DEGREE * topology.size());
        return topology.bytesPerDraw() + ChangingLinks.bytes(topology.size(), neighbours);
    }

    /** A whole turn in a run, in which an agent that does not relink does {@code usual}. */
    public Act around(Act usual, Workspace work) {
        if (relinking != null) {
            return new Part.Relink(relinking).in(work).withProbability(relinkingProbability, usual, work.random());
        }
        if (movement != null) {
            return usual.then(new Part.Move(movement).in(work).withProbability(mobility, Act.NOTHING, work.random()));
        }
        return usual;
    }
}
