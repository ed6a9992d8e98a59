package org.evogames.learning.internal.world;

import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.traits.Trait;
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

    @Override
    public int choose(Trait.Learning trait, int situation, RandomSource random) {
        LearnerColumn column = (LearnerColumn) world.traits.of(trait);
        return column.chose(column.memory().choose(column.turn(index, situation), random));
    }

    @Override
    public void reward(Trait.Learning trait, int situation, double payoff, RandomSource random) {
        LearnerColumn column = (LearnerColumn) world.traits.of(trait);
        column.memory().learn(column.outcome(index, situation, payoff, null), random);
        column.rewarded();
    }

    @Override
    public void reward(Trait.Learning trait, int situation, IntToDoubleFunction payoffOf, RandomSource random) {
        LearnerColumn column = (LearnerColumn) world.traits.of(trait);
        column.memory().learn(column.outcome(index, situation, 0, payoffOf), random);
        column.rewarded();
    }
}
