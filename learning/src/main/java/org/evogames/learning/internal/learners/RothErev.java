package org.evogames.learning.internal.learners;

import java.util.OptionalDouble;
import org.evogames.core.Require;
import org.evogames.core.learner.Cohort;
import org.evogames.core.learner.Memory;
import org.evogames.learning.internal.state.Rated;

/** See {@link org.evogames.learning.Learners#rothErev(double, double)}. */
public record RothErev(Rated forgetting, Rated spillover, double propensity, OptionalDouble lowest)
        implements TabledLearner {
    /** Checks the ranges. */
    public RothErev {

        Require.positive("propensity", propensity);
    }

    @Override
    public long numbers(int strategies) {
        return strategies;
    }

    @Override
    public Class<? extends Memory> kind() {
        return Propensities.class;
    }

    @Override
    public void requireSuited(Cohort cohort) {
        if (lowest.isEmpty()) {
            Tables.requireBounds(cohort, "Roth-Erev learning", "the lowest payoff");
        }
    }
}
