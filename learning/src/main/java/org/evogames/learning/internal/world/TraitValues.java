package org.evogames.learning.internal.world;

import java.util.Arrays;
import java.util.List;
import org.evogames.core.internal.Ties;
import org.evogames.core.learner.Cohort;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.traits.Trait;
import org.jspecify.annotations.Nullable;

/** The traits of the agents of one run, a {@link Column} for each. */
public final class TraitValues {
    private static final int SLOTS = 64;

    final JointTurn joint;
    private final Column[] columns;
    /** The columns by some bits of their traits' hash codes, which are chosen so that no two traits share a slot. */
    private final @Nullable Column[] slots = new Column[SLOTS];

    private final Column[] learners;
    private final boolean unseen;
    private int shift;
    private int agents;
    /** The rows in use: those of the agents, and then those of their offspring. */
    private int rows;

    /** Room for these traits of so many agents. */
    public TraitValues(List<Trait> traits, int agents) {
        this.joint = new JointTurn();
        this.columns =
                traits.stream().map(trait -> Column.of(trait, agents, joint)).toArray(Column[]::new);
        this.learners = Arrays.stream(columns)
                .filter(column -> column instanceof LearnerColumn)
                .toArray(Column[]::new);
        this.unseen = !traits.stream().allMatch(TraitForm::isNumbers);
        this.agents = agents;
        this.rows = agents;
        while (shift < Integer.SIZE - 1
                && Arrays.stream(columns)
                                .mapToInt(column -> slotOf(column.trait))
                                .distinct()
                                .count()
                        < columns.length) {
            shift++;
        }
        Arrays.stream(columns).forEach(column -> slots[slotOf(column.trait)] = column);
    }

    private TraitValues(TraitValues all, List<Trait> some) {
        this.joint = all.joint;
        this.columns = some.stream().map(all::of).toArray(Column[]::new);
        this.learners = new Column[0];
        this.unseen = all.unseen;
    }

    private int slotOf(Trait trait) {
        return (trait.hashCode() >>> shift) & (SLOTS - 1);
    }

    /** How far two values of a real trait may lie apart and still count as one. If it has no range, a rule's {@code reach} gives their size. */
    public static double tie(Trait.Real trait, double reach) {
        return Ties.tolerance(
                TraitForm.of(trait).hasRange()
                        ? Math.max(trait.max() - trait.min(), Math.max(-trait.min(), trait.max()))
                        : reach,
                0);
    }

    /** The traits, in the order in which the model lists them. */
    public List<Trait> keys() {
        return Arrays.stream(columns).map(column -> column.trait).toList();
    }

    /** The values of {@code trait}. */
    @SuppressWarnings("ReferenceEquality") // saves a call of equals
    public Column of(Trait trait) {
        Column column = slots[slotOf(trait)];
        return column != null && column.trait == trait ? column : equalTo(trait);
    }

    private Column equalTo(Trait trait) {
        for (Column column : columns) {
            if (column.trait.equals(trait)) {
                return column;
            }
        }
        throw new IllegalStateException("these agents have no such trait as " + trait
                + (columns.length == 0 ? ", but a numbered strategy" : ": list it among the model's traits"));
    }

    /** Takes these equal traits as its keys, so that they are found at once. */
    public void useKeys(List<Trait> traits) {
        traits.forEach(trait -> equalTo(trait).trait = trait);
    }

    /** A view of some of its traits. */
    public TraitValues only(List<Trait> traits) {
        return new TraitValues(this, traits);
    }

    /** Draws every trait of an agent uniformly. */
    public void draw(int agent, RandomSource random) {
        for (Column column : columns) {
            column.draw(agent, random);
        }
    }

    /** Gives {@code agent} every trait of {@code model}. */
    public void copy(int agent, int model) {
        if (columns.length == 1) {
            columns[0].copy(agent, model);
            return;
        }
        for (Column column : columns) {
            column.copy(agent, model);
        }
    }

    /** Whether the two have the same value of every trait. */
    public boolean areAlike(int one, int other) {
        if (columns.length == 1) {
            return columns[0].areAlike(one, other);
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

    /** A number that rises whenever values have been set. */
    public long changes() {
        long changes = 0;
        for (Column column : columns) {
            changes += column.changes();
        }
        return changes;
    }

    /** Begins the turn of one of some agents who act together. It alone can be changed, and nobody sees that before {@link #commit}. */
    public void open(int agent) {
        boolean first = !joint.isUnderWay();
        joint.acting = agent;
        if (first) {
            settle();
        }
    }

    /** Makes the changes of all agents whose turns were opened. */
    public void commit() {
        joint.acting = JointTurn.NOBODY;
        settle();
    }

    private void settle() {
        for (Column column : columns) {
            column.settle();
        }
    }

    /** Adds a row with the traits of {@code parent}, and returns its number. */
    int addOffspring(int parent) {
        for (Column column : columns) {
            column.reserve(rows + 1);
            column.copy(rows, parent);
        }
        return rows++;
    }

    /** Makes the given rows the agents of the run, in that order, and forgets all others. */
    public void keep(int[] kept) {
        for (Column column : columns) {
            column.keep(kept);
        }
        agents = kept.length;
        rows = agents;
    }

    /** Ends a step: learners end theirs, and the rows of offspring who were put in no group are freed. */
    public void endStep(RandomSource random) {
        rows = agents;
        for (Column column : learners) {
            column.endStep(random);
        }
    }

    /** Whether values can change without being set, as objects and what is learnt can. {@link #changes} then says nothing. */
    public boolean changeUnseen() {
        return unseen;
    }

    /** The heap that the memory of {@code trait} needs among so many agents. It refuses a learner that cannot serve as a trait. */
    public static long bytesOf(Trait.Learning trait, int agents) {
        Cohort cohort = LearnerColumn.cohortOf(trait, agents, () -> {
            throw new IllegalStateException("no run has started, so there is no stream to draw from");
        });
        trait.learner().requireSuited(cohort);
        return trait.learner().bytesPerRun(cohort) + (long) Short.BYTES * cohort.members();
    }
}
