package org.evogames.learning.internal.rules;

import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Strategies;

/** An entry for each neighbour, and then those for the agent itself. */
final class ObservedNeighbours extends Observed {
    private final Links links;
    private final Strategies strategies;
    private final int selves;

    ObservedNeighbours(Population population, int selves) {
        this.links = population.observed();
        this.strategies = population.strategies();
        this.selves = selves;
    }

    @Override
    int size(int agent) {
        return links.degree(agent) + selves;
    }

    @Override
    int agent(int agent, int entry) {
        return entry < links.degree(agent) ? links.neighbour(agent, entry) : agent;
    }

    @Override
    int strategy(int agent, int entry) {
        return strategies.of(agent(agent, entry));
    }

    @Override
    int copies(int own, int entry) {
        return 1;
    }
}
