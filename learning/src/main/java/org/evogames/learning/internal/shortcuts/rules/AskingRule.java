package org.evogames.learning.internal.shortcuts.rules;

import org.evogames.core.internal.BulkDraws;
import org.evogames.core.internal.Stock;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.RevisionProtocol;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.rules.AgentView;
import org.evogames.learning.internal.rules.Rule;
import org.evogames.learning.internal.rules.UserRule;
import org.evogames.learning.internal.rules.Workspace;

/**
 * A user's protocol in batches. The loops of {@code RevisionLoop} repeat the body of {@link #decide} and do not call it,
 * because once compiled with the protocol in it, that method is often too large for the JIT to inline.
 */
public final class AskingRule extends BatchRule {
    public final RevisionProtocol protocol;
    public final AgentView view;
    /** The run's stream, as the protocol gets it. It is a {@link Stock}, which the loop refills between revisions. */
    public final RandomSource refilled;

    private final Links observed;
    private final int strategies;

    AskingRule(Workspace work, Rule general, RevisionProtocol protocol) {
        super(work, general, 0);
        this.protocol = protocol;
        this.view = work.views().apply(work);
        this.refilled = BulkDraws.stocked(random);
        this.observed = work.population().observed();
        this.strategies = work.population().counts().length;
        view.followPayoffsOnDemand();
    }

    @Override
    public int decide(int agent, int own, long[] bits, int at) {
        ((Stock) refilled).restock();
        return checked(protocol.revise(view.show(agent, own, observed.degree(agent)), refilled));
    }

    /** A loop leaves a revision undecided when its random numbers run low. */
    @Override
    public int settle(int agent, int own, long[] bits, int at) {
        return decide(agent, own, bits, at);
    }

    /** Returns what the protocol chose, or throws if that is no strategy. */
    public int checked(int next) {
        return UserRule.checked("protocol", next, strategies);
    }
}
