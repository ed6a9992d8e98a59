package org.evogames.learning.internal.world;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.evogames.core.Require;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.traits.Trait;
import org.evogames.learning.world.Individual;
import org.evogames.learning.world.Variable;

/** An agent that is not yet in a run. It has traits of its own and sees its parent's variables, but has no place. */
public final class Offspring implements Individual {
    private final double[] row;
    private final Individual parent;
    private final TraitRows rows;

    Offspring(Individual parent, TraitRows rows) {
        this.parent = parent;
        this.rows = rows;
        this.row = rows.read(parent);
    }

    @Override
    public double get(Trait.Real trait) {
        return row[rows.startOf(trait)];
    }

    @Override
    public int get(Trait.Category trait) {
        return (int) row[rows.startOf(trait)];
    }

    @Override
    public int get(Trait.Features trait, int feature) {
        return (int) row[rows.startOf(trait) + Objects.checkIndex(feature, trait.features())];
    }

    @Override
    public double get(Variable variable, int index) {
        return parent.get(variable, index);
    }

    @Override
    public void set(Trait.Real trait, double value) {
        Require.that(!Double.isNaN(value), trait.name(), value, "a number");
        row[rows.startOf(trait)] = Math.max(trait.min(), Math.min(trait.max(), value));
    }

    @Override
    public void set(Trait.Category trait, int category) {
        row[rows.startOf(trait)] =
                Require.between(trait.name(), category, 0, trait.labels().size() - 1);
    }

    @Override
    public void set(Trait.Features trait, int feature, int value) {
        row[rows.startOf(trait) + Objects.checkIndex(feature, trait.features())] =
                Require.between(trait.name(), value, 0, trait.values() - 1);
    }

    @Override
    public void set(Variable variable, int index, double value) {
        parent.set(variable, index, value);
    }

    @Override
    public boolean isLike(Individual other) {
        double[] others = rows.read(other);
        return IntStream.range(0, row.length).allMatch(place -> row[place] == others[place]);
    }

    @Override
    public int differences(Individual other, Trait.Features trait) {
        return (int) IntStream.range(0, trait.features())
                .filter(feature -> get(trait, feature) != other.get(trait, feature))
                .count();
    }

    @Override
    public Individual offspring() {
        return new Offspring(this, rows);
    }

    @Override
    public List<Individual> population() {
        return parent.population();
    }

    @Override
    public int strategy() {
        return parent.strategy();
    }

    @Override
    public int index() {
        throw unborn();
    }

    @Override
    public int group() {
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

    private IllegalStateException unborn() {
        return new IllegalStateException("the " + this
                + " has only its traits until the regrouping is over: no index, group, neighbours or payoff");
    }

    @Override
    public String toString() {
        return "offspring of " + parent;
    }
}
