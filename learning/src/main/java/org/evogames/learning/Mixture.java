package org.evogames.learning;

import org.evogames.learning.internal.protocol.MixedState;

/**
 * A well-mixed population as a revising agent finds it: what {@link RevisionProtocol#choiceProbabilities} depends on. The
 * population is finite for an {@link ExactChain} and infinite for a {@link MeanDynamic}.
 */
public final class Mixture {
    final MixedState state;

    Mixture(MixedState state) {
        this.state = state;
    }

    /** The number of strategies in the game. */
    public int strategies() {
        return state.strategies();
    }

    /** The strategy of the revising agent. */
    public int strategy() {
        return state.strategy();
    }

    /** The number of other agents, which may be {@link Double#POSITIVE_INFINITY}. */
    public double others() {
        return state.others();
    }

    /** The share of the other agents that play {@code strategy}. */
    public double share(int strategy) {
        return state.shareOf(strategy);
    }

    /** What an agent that plays {@code strategy} earns; if none does, its forgone payoff. */
    public double payoff(int strategy) {
        return state.payoff(strategy);
    }

    /** What the revising agent would earn if it alone switched to {@code strategy}. */
    public double forgonePayoff(int strategy) {
        return state.forgonePayoff(strategy);
    }
}
