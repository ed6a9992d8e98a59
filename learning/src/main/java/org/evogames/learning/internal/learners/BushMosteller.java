package org.evogames.learning.internal.learners;

import java.util.OptionalDouble;
import org.evogames.core.learner.Cohort;
import org.evogames.core.learner.Memory;
import org.evogames.learning.internal.state.Rated;

/** See {@link org.evogames.learning.Learners#bushMosteller(double, double, double)}. */
public record BushMosteller(Rated alpha, Rated aspiration, Rated habituation, OptionalDouble scale)
        implements TabledLearner {

    @Override
    public long numbers(int strategies) {
        return strategies + 1L;
    }

    @Override
    public Class<? extends Memory> kind() {
        return Aspirations.class;
    }

    @Override
    public void requireSuited(Cohort cohort) {
        if (scale.isEmpty()) {
            Tables.requireBounds(cohort, "Bush-Mosteller learning", "a scale");
        }
    }
}
