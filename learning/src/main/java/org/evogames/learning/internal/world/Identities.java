package org.evogames.learning.internal.world;

import java.util.stream.LongStream;

/**
 * Numbers that stay with agents for life, in a run whose agents are born, die or are renumbered. The first agents have their
 * first numbers, and each newborn gets the next that was never used.
 */
public final class Identities {
    private long[] byAgent;
    private long next;

    /** Those of the so many agents with which a run starts. */
    public Identities(int agents) {
        this.byAgent = LongStream.range(0, agents).toArray();
        this.next = agents;
    }

    /** The identity of {@code agent}. */
    public long of(int agent) {
        return byAgent[agent];
    }

    /** Follows a renumbering. {@code before} has the former number of each agent, or for a newborn one beyond those. */
    public void renumber(int[] before) {
        long[] former = byAgent;
        byAgent = new long[before.length];
        for (int agent = 0; agent < before.length; agent++) {
            byAgent[agent] = before[agent] >= former.length ? next++ : former[before[agent]];
        }
    }
}
