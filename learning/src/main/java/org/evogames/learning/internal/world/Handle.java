package org.evogames.learning.internal.world;

import java.util.List;
import java.util.Objects;
import org.evogames.learning.traits.Trait;
import org.evogames.learning.world.Individual;
import org.evogames.learning.world.Variable;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Individual} as a world and an index. Rules get a new one for every agent, so they cannot mistake one for
 * another; where the JIT inlines a rule, none is really allocated.
 */
public abstract class Handle implements Individual {
    final World world;
    final int index;

    Handle(World world, int index) {
        this.world = world;
        this.index = index;
    }

    /** Another agent of the same world. The index is not checked. */
    public abstract Individual at(int agent);

    @Override
    public int index() {
        return index;
    }

    @Override
    public final List<Individual> population() {
        return world.individuals;
    }

    @Override
    public final int strategy() {
        if (world.strategies.length > 0) {
            return world.strategies[index];
        }
        if (!world.numbered) {
            throw new IllegalStateException("these agents have traits and no numbered strategy: read one with get");
        }
        return world.strategy(index);
    }

    @Override
    public final boolean isLike(Individual other) {
        return world.strategy(index) == world.strategy(rowOf(other)) && world.traits.areAlike(index, rowOf(other));
    }

    /** By how much its payoff exceeds that of {@code other}; 0 if they tie. */
    public final double leadOver(Individual other) {
        double own = payoff();
        double lead = own - other.payoff();
        return Math.abs(lead) <= world.population().setting().tolerance(own) ? 0 : lead;
    }

    @Override
    public final double get(Trait.Real trait) {
        return world.traits.of(trait).reals[index];
    }

    @Override
    public final int get(Trait.Category trait) {
        return world.traits.of(trait).wholes[index];
    }

    @Override
    public final int get(Trait.Features trait, int feature) {
        Column column = world.traits.of(trait);
        return column.wholes[index * column.width + Objects.checkIndex(feature, column.width)];
    }

    @Override
    public final int differences(Individual other, Trait.Features trait) {
        return world.traits.of(trait).differences(index, rowOf(other));
    }

    /** Of the features in which it differs from {@code other}, the one that has so many before it. */
    public final int difference(Individual other, Trait.Features trait, int before) {
        return world.traits.of(trait).difference(index, rowOf(other), before);
    }

    @Override
    public final void set(Trait.Real trait, double value) {
        world.traits.of(trait).setReal(index, index, value);
    }

    @Override
    public final void set(Trait.Category trait, int category) {
        world.traits.of(trait).setWhole(index, index, category);
    }

    @Override
    public final void set(Trait.Features trait, int feature, int value) {
        Column column = world.traits.of(trait);
        column.setWhole(index, index * column.width + Objects.checkIndex(feature, column.width), value);
    }

    @Override
    public final double get(Variable variable, int place) {
        return world.variables.get(variable, place);
    }

    @Override
    public final void set(Variable variable, int place, double value) {
        if (world.traits.joint.isUnderWay()) {
            throw new IllegalStateException("an agent changed " + variable + ", but agents who act together can change"
                    + " only themselves: let them take turns, as by default, or change it in afterEachStep");
        }
        world.variables.set(variable, place, value);
    }

    @Override
    public final int group() {
        return world.groups().groupOf(index());
    }

    @Override
    public final Individual offspring() {
        if (world.numbered) {
            throw new IllegalStateException("only agents with traits have offspring");
        }
        return new Offspring(world, world.traits.addOffspring(index));
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Handle that && index == that.index && world.links == that.world.links;
    }

    @Override
    public final int hashCode() {
        return index;
    }

    @Override
    public final String toString() {
        return "agent " + index;
    }

    /** The row of {@code other} in the columns of traits, which an offspring has too. */
    static int rowOf(Individual other) {
        return ((Handle) other).index;
    }

    final IllegalStateException alone() {
        return new IllegalStateException("agent " + index + " has no neighbour to draw: ask for neighbours() first");
    }
}
