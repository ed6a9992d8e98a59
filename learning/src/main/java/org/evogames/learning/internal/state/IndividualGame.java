package org.evogames.learning.internal.state;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.evogames.core.InvalidInputException;
import org.evogames.core.Require;
import org.evogames.games.Game;
import org.evogames.games.Opponents;
import org.evogames.learning.world.Individual;
import org.jspecify.annotations.Nullable;

/**
 * A game whose payoffs a user's function reads from the agents themselves, so that they can depend on traits and variables as
 * well as on strategies. A model without numbered strategies plays such a game with one strategy. At most one of the two
 * functions is given, and with neither the agents earn nothing.
 *
 * @param labels the name of each strategy
 * @param againstOther what the first agent earns in a game against the second
 * @param ofAgent what an agent earns in all
 * @param lowest the least that one game pays, or NaN if the user has not said
 * @param highest the most, likewise
 */
public record IndividualGame(
        List<String> labels,
        @Nullable ToDoubleBiFunction<Individual, Individual> againstOther,
        @Nullable ToDoubleFunction<Individual> ofAgent,
        double lowest,
        double highest)
        implements Game {

    /** The game of agents who have no strategies and earn nothing. */
    public static final IndividualGame NONE = new IndividualGame(List.of(""), null, null, Double.NaN, Double.NaN);

    /** This game with other payoffs, from one of the two functions. */
    public IndividualGame paying(
            @Nullable ToDoubleBiFunction<Individual, Individual> inPairs,
            @Nullable ToDoubleFunction<Individual> inAll) {
        return new IndividualGame(labels, inPairs, inAll, lowest, highest);
    }

    /** This game with the range of one game's payoff. */
    public IndividualGame within(double min, double max) {
        Require.that(Require.finite("max", max) >= Require.finite("min", min), "max", max, "at least min");
        return new IndividualGame(labels, againstOther, ofAgent, min, max);
    }

    /** Whichever of the two functions is given. */
    Object function() {
        return againstOther != null ? againstOther : Objects.requireNonNull(ofAgent);
    }

    @Override
    public int strategies() {
        return labels.size();
    }

    @Override
    public String label(int strategy) {
        return labels.get(strategy);
    }

    /** Whether there are payoffs. */
    public boolean pays() {
        return againstOther != null || ofAgent != null;
    }

    @Override
    public double payoff(int strategy, Opponents opponents) {
        throw new InvalidInputException(
                "this game's payoffs depend on the agents themselves, so they can be read only from a run");
    }
}
