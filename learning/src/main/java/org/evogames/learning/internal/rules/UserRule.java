package org.evogames.learning.internal.rules;

import org.evogames.core.random.RandomSource;
import org.evogames.learning.RevisionProtocol;
import org.evogames.learning.internal.links.Links;

/** Asks a user's protocol. In the copy for its class the call has one target, so the JIT inlines a lambda. */
public final class UserRule extends Rule {
    private final RevisionProtocol protocol;
    private final AgentView view;
    private final Links observed;
    private final RandomSource random;
    private final int strategies;

    UserRule(Workspace work, RevisionProtocol protocol) {
        this.protocol = protocol;
        this.view = work.views().apply(work);
        this.observed = work.population().observed();
        this.random = work.random();
        this.strategies = work.population().counts().length;
    }

    @Override
    public int revise(int agent, int own) {
        return checked("protocol", protocol.revise(view.show(agent, own, observed.degree(agent)), random), strategies);
    }

    /** Returns the strategy that a user's protocol or learner, the {@code chooser}, chose. It throws if there is no such strategy. */
    public static int checked(String chooser, int next, int strategies) {
        if (next < 0 || next >= strategies) {
            throw outOfRange(chooser, next, strategies);
        }
        return next;
    }

    private static IllegalStateException outOfRange(String chooser, int next, int strategies) {
        return new IllegalStateException(
                "the " + chooser + " chose strategy " + next + ", but they run from 0 to " + (strategies - 1));
    }
}
