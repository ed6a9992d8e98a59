package org.evogames.learning.internal.shortcuts.batches;

/** Puts agents through a protocol, with its noise. {@link RevisionLoop} is the one kind, copied for each shape. */
public abstract class Revisions {
    /** How a revision ended. */
    enum Outcome {
        MOVED,
        STAYED,
        /** The agent stayed, and is certain to do so as things stand. */
        SETTLED
    }

    /** Draws how many revisions come before the first that noise perturbs. */
    abstract void begin();

    /** Has the agents in a stretch of the list revise and move, one after another. */
    abstract void inTurn(int[] agents, int from, int to);

    /** Has the first so many agents of the list choose, and adds those who would move to {@code moves}, which has room for all of them. */
    abstract void together(int[] agents, int count, MoveList moves);

    /** Has every agent choose, all told apart, and writes their next strategies. */
    abstract void together(short[] next);

    /** Uses up the revisions that come before the next that noise perturbs, {@code most} at most, and returns how many. */
    abstract int takeUnperturbed(int most);

    /** Plays one of the revisions that {@link #takeUnperturbed} has used up. */
    abstract Outcome reviseUnperturbed(int agent);

    /** Plays a revision that noise perturbs, such as the one that follows the unperturbed ones. */
    abstract void revisePerturbed(int agent);

    /** Whether an agent is certain to keep its strategy as things stand, but for noise. */
    abstract boolean isSettled(int agent);

    /** Notes what an agent earns when it revises, if a protocol has asked for such records. */
    abstract void record(int agent, int own);

    /** Moves an agent, and tells the payoffs and the rule. */
    abstract void move(int agent, int from, int to);

    /** Makes all the moves in the list. */
    abstract void move(MoveList moves);

    /** Tells the payoffs and the rule that many agents have moved without {@link #move}. */
    abstract void refresh();
}
