package org.evogames.learning.internal.protocol;

/** Which payoffs a protocol reads, by which the planner judges whether keeping them pays. Each kind covers those before it. */
public enum PayoffsRead {
    /** Payoffs are read seldom or never. */
    NONE,
    /** None is read, but the numbers of opponents on each strategy decide an agent's chances. */
    COUNTS_AROUND,
    /** Only what an agent would earn with other strategies is read. */
    FORGONE,
    /** What agents earn is read, and compared to within a tie. */
    EARNED,
    /** What all neighbours earn is read in every revision. */
    ALL_AROUND,
    /** A user's protocol may compare payoffs with anything, so no entry of a matrix may be rounded. */
    UNROUNDED;

    /** Whether what agents earn with their present strategies is read. */
    public boolean includesEarned() {
        return compareTo(EARNED) >= 0;
    }
}
