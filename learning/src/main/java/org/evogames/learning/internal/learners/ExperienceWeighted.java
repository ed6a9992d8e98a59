package org.evogames.learning.internal.learners;

import org.evogames.core.learner.Memory;
import org.evogames.learning.internal.state.Rated;

/** See {@link org.evogames.learning.Learners#experienceWeighted(double, double, double, double)}. */
public record ExperienceWeighted(Rated decay, Rated imagination, Rated experienceDecay, Rated selection)
        implements TabledLearner {

    @Override
    public long numbers(int strategies) {
        return strategies + 1L;
    }

    @Override
    public Class<? extends Memory> kind() {
        return Attractions.class;
    }
}
