package org.evogames.learning.internal.acts;

import org.evogames.core.random.RandomSource;

/** An act that agents cannot do at once, as two cannot take one cell. Those who act together do it in a random order. */
abstract class ExclusiveAct extends Act {
    /** The run's stream. */
    final RandomSource random;

    ExclusiveAct(RandomSource random) {
        this.random = random;
    }

    @Override
    public final void takeTogether(int[] agents, int from, int to) {
        for (int turn = from; turn < to; turn++) {
            int drawn = turn + random.nextInt(to - turn);
            int agent = agents[drawn];
            agents[drawn] = agents[turn];
            agents[turn] = agent;
            take(agent);
        }
    }
}
