package org.evogames.learning.internal.world;

/** Whether agents are acting together, and whose turn it is. Each may then change only itself, and the changes wait until all are done. */
final class JointTurn {
    static final int NOBODY = -1;

    int acting = NOBODY;

    boolean isUnderWay() {
        return acting != NOBODY;
    }

    /** Refuses a change to {@code what} of {@code agent}, if it is another's turn among agents who act together. */
    void requireOwn(int agent, Object what) {
        if (acting != NOBODY && agent != acting) {
            throw new IllegalStateException("agent " + acting + " changed the " + what + " of agent " + agent
                    + ", but agents who act together can change only themselves: let them take turns, as by default");
        }
    }
}
