package org.evogames.learning.internal.learners;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import org.evogames.core.InvalidInputException;
import org.evogames.core.learner.Cohort;
import org.evogames.core.learner.Outcome;
import org.evogames.learning.QLearning;
import org.evogames.learning.internal.state.Rated;
import org.jspecify.annotations.Nullable;

/**
 * What {@link QLearning} stands for.
 *
 * @param alpha the rate of learning
 * @param discount of the next state's value
 * @param exploration the probability of a random choice in the first step
 * @param decay the rate at which that falls
 * @param selection of the logit choice; null for the greedy one
 * @param states what an agent tells apart
 * @param first the first value of each strategy
 * @param patience the steps without a change that finish it
 */
public record QSettings(
        Rated alpha,
        Rated discount,
        Rated exploration,
        double decay,
        @Nullable Rated selection,
        States states,
        IntToDoubleFunction first,
        long patience) {

    /** The plainest kind. */
    public QSettings(Rated alpha, Rated discount, Rated exploration) {
        this(alpha, discount, exploration, 0, null, new Given(1, outcome -> 0), strategy -> 0, Long.MAX_VALUE);
    }

    public QSettings withChoice(double newDecay, @Nullable Rated newSelection) {
        return new QSettings(alpha, discount, exploration, newDecay, newSelection, states, first, patience);
    }

    public QSettings withStates(States newStates) {
        return new QSettings(alpha, discount, exploration, decay, selection, newStates, first, patience);
    }

    public QSettings withCourse(IntToDoubleFunction newFirst, long newPatience) {
        return new QSettings(alpha, discount, exploration, decay, selection, states, newFirst, newPatience);
    }

    /** Says which of the settings have no effect. */
    public List<String> warnings() {
        if (exploration.varies()) {
            return List.of();
        }
        if (decay > 0 && exploration.constant() == 0) {
            return List.of(
                    "withDecay has no effect: it lowers the probability of exploring, which is 0, and leaves the selection of withLogit as it is: to cool that, give it as a Rate");
        }
        return selection != null && exploration.constant() == 1 && decay == 0
                ? List.of(
                        "withLogit has no effect: the probability of exploring is 1 and never falls, so every choice is uniform")
                : List.of();
    }

    /** The number of values that the agents keep between them. */
    public int cells(Cohort cohort) {
        return Tables.size(cohort, (long) states.count(cohort) * cohort.strategies());
    }

    public QLearning.Values start(Cohort cohort) {
        ToIntFunction<Outcome> next = states.next(cohort);
        return Tables.shape(cohort)
                .with(next.getClass().getName(), selection != null, discount.constant() > 0, states.count(cohort) > 1)
                .create(QLearning.Values.class, QTables.class, this, cohort, next);
    }

    /** The states of an agent. */
    public interface States {
        int count(Cohort cohort);

        /** What finds the state after a play. */
        ToIntFunction<Outcome> next(Cohort cohort);
    }

    /** Those that a user defines. */
    public record Given(int states, ToIntFunction<Outcome> function) implements States {
        @Override
        public int count(Cohort cohort) {
            return states;
        }

        @Override
        public ToIntFunction<Outcome> next(Cohort cohort) {
            return function;
        }
    }

    /** The two strategies of the last round. */
    public record LastRound() implements States {
        @Override
        public int count(Cohort cohort) {
            return cohort.strategies() * cohort.opponentStrategies();
        }

        @Override
        public ToIntFunction<Outcome> next(Cohort cohort) {
            int others = cohort.opponentStrategies();
            return outcome -> {
                if (outcome.opponents() != 1) {
                    throw new InvalidInputException(
                            "the last round is a state only against one opponent, and an agent has "
                                    + outcome.opponents() + ": draw pairs, or define the states");
                }
                return outcome.strategy() * others + outcome.opponentStrategy(0);
            };
        }
    }
}
