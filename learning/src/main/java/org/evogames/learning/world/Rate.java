package org.evogames.learning.world;

import org.evogames.learning.internal.state.Rated;

/**
 * A number of a protocol or a learner that depends on the agent, and so on its traits, the run's variables and the step. This one
 * mechanism gives unequal agents, cooling, shocks, and rates that evolve:
 *
 * <pre>{@code
 * Protocols.fermi(agent -> agent.get(attention));                  // each agent has its own selection
 * Protocols.bestResponse().withNoise(agent -> 1.0 / (1 + agent.steps())); // the noise dies away
 * }</pre>
 *
 * <p>It is asked whenever an agent revises or learns, and must change nothing. A value outside the range of the number that it
 * stands for fails the run, with the agent's name. A model with such a rate has no theory, and is never known to be absorbed.
 */
@FunctionalInterface
public interface Rate {
    /**
     * Gives the present value of the rate.
     *
     * @param agent who revises or learns
     * @return its rate
     */
    double of(Individual agent);

    /**
     * Makes a rate that is the same for all, for a learner of which only some numbers vary.
     *
     * @param value the number
     * @return a rate that costs and allows the same as the number itself
     */
    static Rate constant(double value) {
        return new Rated.Constant(value);
    }
}
