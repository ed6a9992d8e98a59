package org.evogames.learning.internal.learners;

import java.util.function.Supplier;
import org.evogames.core.learner.Cohort;
import org.evogames.core.random.RandomSource;

/** A cohort whose numbers are simply given: one whose members are agents in situations. {@code stream} gives the run's stream. */
public record GivenCohort(
        int members,
        int agents,
        int strategies,
        int opponentStrategies,
        boolean hasPayoffBounds,
        Supplier<RandomSource> stream)
        implements Cohort {
    @Override
    public RandomSource random() {
        return stream.get();
    }
}
