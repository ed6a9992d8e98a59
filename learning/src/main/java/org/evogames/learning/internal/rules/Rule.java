package org.evogames.learning.internal.rules;

import org.evogames.learning.internal.jit.Shape;

/**
 * A protocol or a learner at work in one run. This is its one general implementation, which works from the definition, for any
 * game, links and schedule. Each kind is copied for each {@link Shape}, and allocates nothing.
 *
 * <p>A rule chooses among <em>options</em>. Those are strategies, or where traits are imitated the agents whose traits might be
 * copied: see {@link Revised}.
 */
public abstract class Rule {
    /** Returns the option that {@code agent}, whose present option is {@code own}, takes next. It changes no agent. */
    public abstract int revise(int agent, int own);

    /** Sets the protocol's own number, its selection or its error, for the revisions to come. It is called if that depends on the agent. */
    public void tune(double value) {
        throw new UnsupportedOperationException("this rule has no number of its own");
    }

    /** Comes once {@code agent} has taken what it chose, and so have all who revise together with it. */
    public void played(int agent) {}

    /**
     * Whether {@code agent} is certain to keep its strategy as things stand. It draws nothing and changes nothing. A rule that
     * only imitates need not notice that all the agent's neighbours play alike.
     */
    public boolean isSettled(int agent, int own) {
        return false;
    }

    /** Whether {@link #isSettled} can depend on what neighbours earn, and so on the strategies of their neighbours. */
    public boolean settlesByPayoffs() {
        return false;
    }
}
