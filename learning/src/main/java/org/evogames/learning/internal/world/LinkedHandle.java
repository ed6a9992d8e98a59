package org.evogames.learning.internal.world;

import java.util.Objects;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.world.Individual;

/** The part of a {@link Handle} that reads links and payoffs, copied for each kind of world. */
final class LinkedHandle extends Handle {
    LinkedHandle(World world, int index) {
        super(world, index);
    }

    @Override
    public Individual at(int agent) {
        return new LinkedHandle(world, agent);
    }

    @Override
    public int neighbours() {
        return world.links.degree(index);
    }

    @Override
    public Individual neighbour(int position) {
        return at(world.links.neighbour(index, Objects.checkIndex(position, neighbours())));
    }

    @Override
    public Individual randomNeighbour(RandomSource random) {
        int degree = neighbours();
        if (degree == 0) {
            throw alone();
        }
        return at(world.links.neighbour(index, random.nextInt(degree)));
    }

    @Override
    public double payoff() {
        return world.payoffs().of(index, world.strategy(index));
    }
}
