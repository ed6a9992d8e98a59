package org.evogames.learning.internal.rules;

import java.lang.invoke.MethodHandles;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Strategies;

/** The one kind of {@link Observed}, copied for each shape. */
final class ObservedEntries extends Observed {
    private static final int FEW_STRATEGIES = Shape.constantOf(MethodHandles.lookup(), Integer.class, 0);

    private final Links links;
    private final Strategies strategies;
    private final int[] counts;
    private final int selves;
    private final boolean byStrategy;

    ObservedEntries(Population population, int selves, boolean byStrategy) {
        this.links = population.observed();
        this.strategies = population.strategies();
        this.counts = population.counts();
        this.selves = selves;
        this.byStrategy = byStrategy;
    }

    @Override
    int size(int agent) {
        return !byStrategy ? links.degree(agent) + selves : FEW_STRATEGIES > 0 ? FEW_STRATEGIES : counts.length;
    }

    @Override
    int agent(int agent, int entry) {
        return !byStrategy && entry < links.degree(agent) ? links.neighbour(agent, entry) : agent;
    }

    @Override
    int strategy(int agent, int entry) {
        return byStrategy ? entry : strategies.of(agent(agent, entry));
    }

    @Override
    int copies(int own, int entry) {
        return byStrategy ? counts[entry] + (selves - 1) * (((entry ^ own) - 1) >>> 31) : 1;
    }
}
