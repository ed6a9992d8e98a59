package org.evogames.learning.internal.rules;

import java.lang.invoke.MethodHandles;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.state.Population;

/** An entry for each strategy, in a population where everyone plays and observes everyone. */
final class ObservedStrategies extends Observed {
    private static final int FEW_STRATEGIES = Shape.constantOf(MethodHandles.lookup(), Integer.class, 0);

    private final int[] counts;
    private final int selves;

    ObservedStrategies(Population population, int selves) {
        this.counts = population.counts();
        this.selves = selves;
    }

    @Override
    int size(int agent) {
        return FEW_STRATEGIES > 0 ? FEW_STRATEGIES : counts.length;
    }

    @Override
    int agent(int agent, int entry) {
        return agent;
    }

    @Override
    int strategy(int agent, int entry) {
        return entry;
    }

    @Override
    int copies(int own, int entry) {
        return counts[entry] + (selves - 1) * (((entry ^ own) - 1) >>> 31);
    }
}
