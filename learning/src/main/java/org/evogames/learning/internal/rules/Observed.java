package org.evogames.learning.internal.rules;

/**
 * All whom an agent observes, as a list of entries. On a network each neighbour is an entry. Where the counts of the strategies
 * suffice, each strategy is one, and stands for all who play it. The list may end with the agent itself.
 */
abstract class Observed {
    /** The list in which the agent itself counts so many times: 0, 1 or 2. Entries may be {@code byStrategy}. */
    static Observed of(Workspace work, int selves, boolean byStrategy) {
        return work.shape()
                .with(selves, byStrategy)
                .create(Observed.class, ObservedEntries.class, work.population(), selves, byStrategy);
    }

    /** The number of entries for {@code agent}. */
    abstract int size(int agent);

    /** An agent who earns what those of an entry earn, if it plays their strategy. */
    abstract int agent(int agent, int entry);

    /** The strategy of an entry. */
    abstract int strategy(int agent, int entry);

    /** How many agents an entry stands for, to an agent who plays {@code own}. It may be 0. */
    abstract int copies(int own, int entry);
}
