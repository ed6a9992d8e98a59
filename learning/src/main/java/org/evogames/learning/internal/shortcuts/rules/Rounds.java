package org.evogames.learning.internal.shortcuts.rules;

/** A way to play revisions by agents drawn independently at random, none perturbed by noise or experimentation. */
public interface Rounds {
    /** Comes before the rounds of each step. */
    default void beginStep() {}

    /** Plays up to so many revisions, and returns how many are left for the caller to play. The population is then up to date. */
    int play(int rounds);

    /** Learns that {@code agent}, which played {@code before}, has revised outside these rounds. */
    default void revised(int agent, int before) {}
}
