package org.evogames.learning.internal.world;

import org.evogames.core.random.RandomSource;
import org.evogames.learning.world.Individual;

/** An agent that is not yet in a run. It has traits of its own, in a row beyond those of the agents, but no place. */
final class Offspring extends Handle {
    Offspring(World world, int row) {
        super(world, row);
    }

    @Override
    public Individual at(int agent) {
        return world.handles().at(agent);
    }

    @Override
    public int index() {
        throw unborn();
    }

    @Override
    public int neighbours() {
        throw unborn();
    }

    @Override
    public Individual neighbour(int position) {
        throw unborn();
    }

    @Override
    public Individual randomNeighbour(RandomSource random) {
        throw unborn();
    }

    @Override
    public double payoff() {
        throw unborn();
    }

    private static IllegalStateException unborn() {
        return new IllegalStateException(
                "an offspring has only its traits until the regrouping is over: no index, group, neighbours or payoff");
    }
}
