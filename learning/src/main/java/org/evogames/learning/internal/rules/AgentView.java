package org.evogames.learning.internal.rules;

import org.evogames.learning.Agent;

/** Shows one agent after another to a user's protocol. */
public interface AgentView {
    /** The agent that plays {@code own} and observes so many {@code neighbours}, until the next is shown. */
    Agent show(int agent, int own, int neighbours);

    /** Has payoffs that are kept stop following switches until the protocol first reads one, since many protocols read none. */
    void followPayoffsOnDemand();
}
