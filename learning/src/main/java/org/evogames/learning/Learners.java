package org.evogames.learning;

import java.util.OptionalDouble;
import org.evogames.core.Require;
import org.evogames.core.learner.Learner;
import org.evogames.learning.internal.learners.AdaptivePlay;
import org.evogames.learning.internal.learners.BushMosteller;
import org.evogames.learning.internal.learners.ExperienceWeighted;
import org.evogames.learning.internal.learners.FictitiousPlay;
import org.evogames.learning.internal.learners.QSettings;
import org.evogames.learning.internal.learners.RothErev;

/**
 * The usual rules that learn from an agent's own experience. Each runs on any game, topology and schedule, and keeps a few
 * numbers for each agent and strategy.
 *
 * <pre>{@code
 * PopulationModel laboratory = PopulationModel.builder()
 *         .game(MatrixGame.stagHunt(4, 3))
 *         .topology(Topologies.complete(100))
 *         .rematching(2)
 *         .learner(Learners.rothErev(0.1, 0.2))
 *         .build();
 * }</pre>
 */
public final class Learners {
    private Learners() {}

    /**
     * Reinforcement learning after Roth and Erev (1995), with the spillover of Erev and Roth (1998), for a matrix game. An agent chooses in proportion to propensities that start
     * at 1. After a play all lose the share {@code forgetting}. The reward is the payoff less the lowest that the matrix
     * allows: the share {@code spillover} of it is divided among the other strategies, and the rest goes to the one played.
     */
    public static Learner rothErev(double forgetting, double spillover) {
        return new RothErev(forgetting, spillover, 1, OptionalDouble.empty());
    }

    /** The same for any game, from another first {@code propensity}. The reward is the payoff less {@code lowestPayoff}. */
    public static Learner rothErev(double forgetting, double spillover, double propensity, double lowestPayoff) {
        return new RothErev(
                forgetting, spillover, propensity, OptionalDouble.of(Require.finite("lowest_payoff", lowestPayoff)));
    }

    /**
     * Experience-weighted attraction (Camerer and Ho 1999). Experience N starts at 1 and becomes N′ = ρ N + 1, where ρ is
     * {@code experienceDecay}. An attraction A starts at 0 and becomes (φ N A + w π) / N′, where φ is {@code decay}, π is what
     * the strategy would have earned, and w is 1 for the one played and {@code imagination} for the others. An agent chooses
     * with weights exp(β A), where β is {@code selection}.
     */
    public static Learner experienceWeighted(
            double decay, double imagination, double experienceDecay, double selection) {
        return new ExperienceWeighted(decay, imagination, experienceDecay, selection);
    }

    /**
     * Fictitious play: takes the strategy that would have earned most over all the agent's plays so far, which is a best
     * response to how often it has met each. Ties, as before the first play, are broken uniformly.
     */
    public static Learner fictitiousPlay() {
        return new FictitiousPlay();
    }

    /**
     * Bush–Mosteller learning with an aspiration, in the form of Macy and Flache (2002), for a matrix game. The stimulus s is
     * the payoff less the aspiration, over the largest such gap that the matrix allows. The probability p of the strategy
     * played rises by {@code alpha} × s × (1 − p), or if s is negative falls by {@code alpha} × |s| × p, which the others share
     * equally. Then the aspiration moves the share {@code habituation} of the way to the payoff. All start equally likely.
     */
    public static Learner bushMosteller(double alpha, double aspiration, double habituation) {
        return new BushMosteller(alpha, aspiration, habituation, OptionalDouble.empty());
    }

    /** The same for any game. The stimulus is the gap over {@code scale}, and at most 1 in size. */
    public static Learner bushMosteller(double alpha, double aspiration, double habituation, double scale) {
        return new BushMosteller(alpha, aspiration, habituation, OptionalDouble.of(Require.positive("scale", scale)));
    }

    /** Q-learning with one state, which explores with the probability {@code exploration}. {@link QLearning} adds to it. */
    public static QLearning qLearning(double alpha, double discount, double exploration) {
        return new QLearning(new QSettings(alpha, discount, exploration));
    }

    /**
     * Adaptive play (Young 1993): draws {@code sample} of the agent's last {@code memory} plays, without replacement, and takes
     * a best response to them, breaking ties uniformly. Its first choice is its initial strategy, and while it remembers fewer
     * than a sample it uses all. Its mistakes are {@linkplain Learner#withNoise noise}.
     */
    public static Learner adaptivePlay(int memory, int sample) {
        return new AdaptivePlay(memory, sample);
    }
}
