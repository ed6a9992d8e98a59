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
        requireAlone(variable);
        world.variables.set(variable, place, value);
    }

    @Override
    public final int group() {
        return world.groups().groupOf(index());
    }

    @Override
    public final Individual offspring() {
        if (!world.regroups()) {
            throw new IllegalStateException("an offspring is born by a regrouping, and this model has none");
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

    @Override
    public final int role() {
        return world.role(index());
    }

    @Override
    public final void setStrategy(int strategy) {
        world.setStrategy(index(), strategy);
    }

    @Override
    public final int get(Trait.Whole trait) {
        return world.traits.of(trait).wholes[index];
    }

    @Override
    public final void set(Trait.Whole trait, int value) {
        world.traits.of(trait).setWhole(index, index, value);
    }

    @Override
    public final double get(Trait.Reals trait, int place) {
        Column column = world.traits.of(trait);
        return column.reals[index * column.width + Objects.checkIndex(place, column.width)];
    }

    @Override
    public final void set(Trait.Reals trait, int place, double value) {
        Column column = world.traits.of(trait);
        column.setReal(index, index * column.width + Objects.checkIndex(place, column.width), value);
    }

    @Override
    public final <T> T get(Trait.Value<T> trait) {
        return objects(trait).object(index);
    }

    @Override
    public final <T> void set(Trait.Value<T> trait, T value) {
        objects(trait).put(index, value);
    }

    @Override
    public final double chance(Trait.Learning trait, int situation, int choice) {
        LearnerColumn column = (LearnerColumn) world.traits.of(trait);
        return column.memory().chance(column.turn(index, situation), Objects.checkIndex(choice, trait.choices()));
    }

    @Override
    public final long steps() {
        return world.variables.steps();
    }

    @Override
    public final <T> T get(Variable.Value<T> variable) {
        return world.variables.get(variable);
    }

    @Override
    public final <T> void set(Variable.Value<T> variable, T value) {
        requireAlone(variable);
        world.variables.set(variable, value);
    }

    /** Sets one place of any trait that holds numbers. */
    public final void setPlace(Trait trait, int place, double value) {
        world.traits.of(trait).set(index, place, value);
    }

    @SuppressWarnings("unchecked") // the column was made for this trait, or for an equal one
    private <T> ObjectColumn<T> objects(Trait.Value<T> trait) {
        return (ObjectColumn<T>) world.traits.of(trait);
    }

    private void requireAlone(Variable variable) {
        if (world.traits.joint.isUnderWay()) {
            throw new IllegalStateException("an agent changed " + variable + ", but agents who act together can change"
                    + " only themselves: let them take turns, as by default, or change it in afterEachStep");
        }
    }
}
