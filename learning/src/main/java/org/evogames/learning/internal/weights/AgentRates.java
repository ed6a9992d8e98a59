package org.evogames.learning.internal.weights;

import org.evogames.learning.internal.state.Rated;
import org.jspecify.annotations.Nullable;

/**
 * Those numbers of a protocol that depend on the agent. Each is null if it is the constant that the protocol holds.
 *
 * @param own the protocol's own number: its intensity of selection, or the error with which it sees payoffs
 * @param noise the probability of a random choice
 * @param experimentation the probability of a step up or down
 */
public record AgentRates(
        @Nullable Rated own,
        @Nullable Rated noise,
        @Nullable Rated experimentation) {
    /** All are constants. */
    public static final AgentRates NONE = new AgentRates(null, null, null);

    /** Whether any depends on the agent. */
    public boolean vary() {
        return own != null || noise != null || experimentation != null;
    }
}
