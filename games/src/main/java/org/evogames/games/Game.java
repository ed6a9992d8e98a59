package org.evogames.games;

import java.util.Optional;
import org.evogames.core.Require;
import org.evogames.games.internal.FunctionGame;
import org.evogames.games.internal.PlayerGame;
import org.evogames.spatial.TopologySource;

/**
 * What a strategy earns among given opponents. Strategies are numbered from 0. Immutable, and shared between threads.
 *
 * <pre>{@code
 * // The volunteer's dilemma: strategy 0 volunteers at a cost of 0.3, and one volunteer serves everyone.
 * Game game = Game.of(2, (own, opponents) -> own == 0 ? 0.7 : opponents.count(0) > 0 ? 1 : 0);
 * }</pre>
 *
 * <p>A game played in pairs is better made a {@link MatrixGame}, which more protocols and all of the theory can use.
 */
public interface Game {

    /** The most strategies that a game may have. */
    int MAX_STRATEGIES = 2048;

    /** The number of strategies. */
    int strategies();

    /** The total that {@code strategy} earns. It must be finite and depend on nothing else, because it is cached. */
    double payoff(int strategy, Opponents opponents);

    /** What to call {@code strategy} in a picture. Like the metrics, it counts from 1. */
    default String label(int strategy) {
        return "strategy " + (strategy + 1);
    }

    /** The quantity that the strategies stand for, if they are ordered. Only then can an agent step through them. */
    default Optional<StrategyGrid> grid() {
        return Optional.empty();
    }

    /** The game between two players, if a payoff is the sum of that game's over the opponents. */
    default Optional<MatrixGame> pairwise() {
        return Optional.empty();
    }

    /** Throws an {@link org.evogames.core.InvalidInputException} if the game makes no sense in this setting. */
    default void requirePlayable(TopologySource topology, boolean selfPlay) {}

    /** Returns the game with unordered strategies and the given payoffs. */
    static Game of(int strategies, Payoff payoff) {
        return new FunctionGame(Require.between("strategies", strategies, 1, MAX_STRATEGIES), Optional.empty(), payoff);
    }

    /** Returns the game whose strategies are the levels of {@code grid}, with the given payoffs. */
    static Game of(StrategyGrid grid, Payoff payoff) {
        return new FunctionGame(grid.size(), Optional.of(grid), payoff);
    }

    /**
     * Returns the game with unordered strategies whose payoffs depend on who plays, as for firms with different costs. It has
     * no theory, and on a complete graph no short cut but {@link Opponents#count}.
     */
    static Game byPlayer(int strategies, PlayerPayoff payoff) {
        return new PlayerGame(Require.between("strategies", strategies, 1, MAX_STRATEGIES), Optional.empty(), payoff);
    }

    /** The same with the levels of {@code grid} as its strategies. */
    static Game byPlayer(StrategyGrid grid, PlayerPayoff payoff) {
        return new PlayerGame(grid.size(), Optional.of(grid), payoff);
    }

    /**
     * The public-goods game in the group of an agent and its neighbours. A cooperator (strategy 0) pays in {@code cost}
     * and a defector nothing; the pot is multiplied by {@code multiplier} and shared equally. An agent earns from its own
     * group alone, not from those centred on its neighbours: {@link GroupGame} has the other ways.
     */
    static Game publicGoods(double multiplier, double cost) {
        return GroupGame.publicGoods(multiplier, cost);
    }

    /** The payoffs of a game, as a function. */
    @FunctionalInterface
    interface Payoff {
        /** See {@link Game#payoff}. */
        double of(int strategy, Opponents opponents);
    }

    /** The payoffs of a game by player, as a function. */
    @FunctionalInterface
    interface PlayerPayoff {
        /** The total that the agent of {@code players} earns with {@code strategy}. It must depend on nothing else. */
        double of(int strategy, Players players);
    }
}
