package org.evogames.learning.internal.world;

import java.util.List;
import org.evogames.learning.traits.Trait;
import org.evogames.learning.world.Individual;

/** Lays out all the traits of an agent as a row of numbers, in which they can be kept outside a run. Immutable. */
public final class TraitRows {
    private final List<Trait> traits;

    /** Where each trait begins in a row, and last the length of a row. */
    private final int[] starts;

    /** The layout of these traits. */
    public TraitRows(List<Trait> traits) {
        this.traits = traits;
        this.starts = new int[traits.size() + 1];
        for (int place = 0; place < traits.size(); place++) {
            starts[place + 1] = starts[place] + Column.widthOf(traits.get(place));
        }
    }

    int startOf(Trait trait) {
        int place = traits.indexOf(trait);
        if (place < 0) {
            throw new IllegalStateException(
                    "these agents have no such trait as " + trait + ": list it among the model's traits");
        }
        return starts[place];
    }

    /** The traits of {@code agent}, in a new row. */
    public double[] read(Individual agent) {
        double[] row = new double[starts[traits.size()]];
        for (int place = 0; place < traits.size(); place++) {
            Trait trait = traits.get(place);
            if (trait instanceof Trait.Features vector) {
                for (int feature = 0; feature < vector.features(); feature++) {
                    row[starts[place] + feature] = agent.get(vector, feature);
                }
            } else {
                row[starts[place]] =
                        trait instanceof Trait.Real real ? agent.get(real) : agent.get((Trait.Category) trait);
            }
        }
        return row;
    }

    /** Gives {@code agent} the traits in {@code row}. */
    public void write(double[] row, Individual agent) {
        for (int place = 0; place < traits.size(); place++) {
            Trait trait = traits.get(place);
            if (trait instanceof Trait.Features vector) {
                for (int feature = 0; feature < vector.features(); feature++) {
                    agent.set(vector, feature, (int) row[starts[place] + feature]);
                }
            } else if (trait instanceof Trait.Real real) {
                agent.set(real, row[starts[place]]);
            } else {
                agent.set((Trait.Category) trait, (int) row[starts[place]]);
            }
        }
    }
}
