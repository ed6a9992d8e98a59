package org.evogames.learning.internal.roles;

import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.learners.ShapedCohort;
import org.evogames.learning.internal.state.Setting;
import org.jspecify.annotations.Nullable;

/**
 * One role as its learner is told of it.
 *
 * @param members its agents
 * @param agents those of all roles
 * @param setting its game
 * @param inPairs whether each has one opponent at a time
 * @param stream that of the run; null while the model is only being checked
 */
public record RoleCohort(
        int members,
        int agents,
        Setting setting,
        boolean inPairs,
        @Nullable RandomSource stream) implements ShapedCohort {
    @Override
    public int strategies() {
        return setting.strategies();
    }

    @Override
    public int opponentStrategies() {
        return setting.opponentStrategies();
    }

    @Override
    public boolean hasPayoffBounds() {
        return setting.hasRange();
    }

    @Override
    public RandomSource random() {
        if (stream == null) {
            throw new IllegalStateException("no run has started, so there is no stream to draw from");
        }
        return stream;
    }
}
