package org.evogames.learning.internal.shortcuts.rules;

/** A rule that looks at one random neighbour. */
public interface Pairwise {
    /** The next strategy of {@code agent} when it looks at this neighbour, by a word of random bits. */
    int meet(int agent, int neighbour, long bits);

    /** Whether the chances that either of two agents copies the other add up to 1. */
    boolean isComplementary();
}
