package org.evogames.learning.internal.world;

import java.util.Arrays;
import java.util.List;
import org.evogames.core.internal.Ties;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.traits.Trait;
import org.jspecify.annotations.Nullable;

/** The traits of the agents of one run, a {@link Column} for each. */
public final class TraitValues {
    private final Column[] columns;

    /** Most models have one trait, which is then found with no loop. */
    private final @Nullable Column first;

    /** Room for these traits of so many agents. */
    public TraitValues(List<Trait> traits, int agents) {
        this(traits.stream().map(trait -> new Column(trait, agents)).toArray(Column[]::new));
    }

    private TraitValues(Column[] columns) {
        this.columns = columns;
        this.first = columns.length == 0 ? null : columns[0];
    }

    /** The traits, in the order in which the model lists them. */
    public List<Trait> keys() {
        return Arrays.stream(columns).map(column -> column.trait).toList();
    }

    /** Whether agents are acting together, so that all values stay as they are for now. */
    boolean areWaiting() {
        return first != null && first.isWaiting();
    }

    /** How far two values of a real trait may lie apart and still count as one. */
    public static double tie(Trait.Real trait) {
        return Ties.tolerance(Math.max(trait.max() - trait.min(), Math.max(-trait.min(), trait.max())), 0);
    }

    /** The values of {@code trait}. */
    @SuppressWarnings("ReferenceEquality") // a short cut before equals
    public Column of(Trait trait) {
        return first != null && first.trait == trait ? first : later(trait);
    }

    @SuppressWarnings("ReferenceEquality") // likewise
    private Column later(Trait trait) {
        for (Column column : columns) {
            if (column.trait == trait) {
                return column;
            }
        }
        return equalTo(trait);
    }

    private Column equalTo(Trait trait) {
        for (Column column : columns) {
            if (column.trait.equals(trait)) {
                return column;
            }
        }
        throw new IllegalStateException("these agents have no such trait as " + trait
                + (first == null ? ", but a numbered strategy" : ": list it among the model's traits"));
    }

    /** Takes these equal traits as its keys, so that they are found at once. */
    public void useKeys(List<Trait> traits) {
        traits.forEach(trait -> equalTo(trait).trait = trait);
    }

    /** A view of some of its traits, or of all if none is named. */
    public TraitValues only(List<Trait> traits) {
        return traits.isEmpty()
                ? this
                : new TraitValues(traits.stream().map(this::of).toArray(Column[]::new));
    }

    /** Draws every trait of an agent uniformly. */
    public void draw(int agent, RandomSource random) {
        for (Column column : columns) {
            column.draw(agent, random);
        }
    }

    /** Gives {@code agent} every trait of {@code model}. */
    public void copy(int agent, int model) {
        if (first != null && columns.length == 1) {
            first.copy(agent, model);
            return;
        }
        for (Column column : columns) {
            column.copy(agent, model);
        }
    }

    /** Whether the two have the same value of every trait. */
    public boolean areAlike(int one, int other) {
        if (first != null && columns.length == 1) {
            return first.areAlike(one, other);
        }
        for (Column column : columns) {
            if (!column.areAlike(one, other)) {
                return false;
            }
        }
        return true;
    }

    /** A hash of all traits of an agent. */
    public int code(int agent) {
        int code = 0;
        for (Column column : columns) {
            code = 31 * code + column.code(agent);
        }
        return code;
    }

    /** A number that rises with every change. */
    public long changes() {
        long changes = 0;
        for (Column column : columns) {
            changes += column.changes();
        }
        return changes;
    }

    /** Begins the turn of one of some agents who act together. It alone can be changed, and nobody sees that yet. */
    public void open(int agent) {
        for (Column column : columns) {
            column.open(agent);
        }
    }

    /** Makes the changes of those in a stretch of a list, whose turns were all opened. */
    public void commit(int[] agents, int from, int to) {
        for (Column column : columns) {
            column.commit(agents, from, to);
        }
    }
}
