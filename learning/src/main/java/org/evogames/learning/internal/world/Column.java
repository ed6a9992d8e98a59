package org.evogames.learning.internal.world;

import java.util.BitSet;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.traits.Trait;
import org.jspecify.annotations.Nullable;

/** The values of one trait, agent after agent. A real trait fills one of its two arrays, and any other the other. */
public final class Column {
    /** Stands for the agent whose turn it is, while any may be changed at once. */
    static final int ANYONE = -1;

    final double[] reals;
    final int[] wholes;
    final int width;
    Trait trait;
    private final double min;
    private final double max;
    private final int values;

    private final @Nullable PackedFeatures packed;
    private final BitSet fixed = new BitSet();

    /** Whether a change has to be looked at, because some agents are fixed or changes wait. */
    private boolean guarded;

    private boolean held;

    /** The one agent who may be changed while agents act together, and where its changes wait. */
    private int acting = ANYONE;

    private double[] nextReals = {};
    private int[] nextWholes = {};
    private long changes;

    Column(Trait trait, int agents) {
        this.trait = trait;
        this.width = widthOf(trait);
        this.packed = PackedFeatures.of(trait, agents);
        this.values = valuesOf(trait);
        this.min = trait instanceof Trait.Real real ? real.min() : 0;
        this.max = trait instanceof Trait.Real real ? real.max() : 0;
        this.reals = new double[values == 0 ? agents : 0];
        this.wholes = new int[values == 0 ? 0 : agents * width];
    }

    /** The numbers that an agent has for {@code trait}. */
    public static int widthOf(Trait trait) {
        return trait instanceof Trait.Features vector ? vector.features() : 1;
    }

    /** The values that each of them can take, or 0 if it is real. */
    public static int valuesOf(Trait trait) {
        return trait instanceof Trait.Features vector
                ? vector.values()
                : trait instanceof Trait.Category category ? category.labels().size() : 0;
    }

    /** The values of a real trait, which must not be changed. */
    public double[] reals() {
        return reals;
    }

    /** A number that rises with every change. */
    public long changes() {
        return changes;
    }

    /** Whether agents are acting together, so that all values stay as they are for now. */
    public boolean isWaiting() {
        return acting != ANYONE;
    }

    /** One of an agent's numbers. */
    public double get(int agent, int feature) {
        return values == 0 ? reals[agent] : wholes[agent * width + feature];
    }

    /** Gives all numbers of an agent one value. */
    public void fill(int agent, double value) {
        if (values == 0) {
            set(agent, value);
        }
        for (int feature = 0; values > 0 && feature < width; feature++) {
            set(agent, feature, (int) value);
        }
    }

    /** Keeps an agent's value as it is from now on. */
    public void fix(int agent) {
        fixed.set(agent);
        guarded = true;
    }

    /** Ignores all changes from now on if it is {@code wanted}, or stops doing so. */
    public void hold(boolean wanted) {
        held = wanted;
        guarded = held || !fixed.isEmpty();
    }

    /** Whether an agent's value is fixed. */
    public boolean isFixed(int agent) {
        return fixed.get(agent);
    }

    /** Draws an agent's value uniformly. */
    public void draw(int agent, RandomSource random) {
        if (values == 0) {
            set(agent, min + (max - min) * random.nextDouble());
        }
        for (int feature = 0; values > 0 && feature < width; feature++) {
            set(agent, feature, random.nextInt(values));
        }
    }

    /** Gives {@code agent} the value of {@code model}. */
    public void copy(int agent, int model) {
        if (values == 0) {
            set(agent, reals[model]);
        }
        for (int feature = 0; values > 0 && feature < width; feature++) {
            set(agent, feature, wholes[model * width + feature]);
        }
    }

    /** Whether the two have the same value. */
    public boolean areAlike(int one, int other) {
        return values == 0
                ? reals[one] == reals[other]
                : width == 1 ? wholes[one] == wholes[other] : differences(one, other) == 0;
    }

    /** A hash of an agent's value, from 0 to 2^31 - 1. */
    public int code(int agent) {
        long hash = 0;
        for (int feature = 0; feature < width; feature++) {
            long number = values == 0 ? Double.hashCode(reals[agent] + 0.0) : wholes[agent * width + feature];
            hash = (hash ^ hash >>> 29 ^ (number + 1)) * 0x9E3779B97F4A7C15L;
        }
        return (int) (hash >>> 33);
    }

    int differences(int one, int other) {
        if (packed != null) {
            return packed.differences(one, other);
        }
        int differences = 0;
        for (int feature = 0; feature < width; feature++) {
            differences += differ(one, other, feature);
        }
        return differences;
    }

    /** Of the features in which the two differ, the one that has so many before it. */
    int difference(int one, int other, int before) {
        if (packed != null) {
            return packed.difference(one, other, before);
        }
        int feature = -1;
        for (int left = before; left >= 0; left -= differ(one, other, feature)) {
            feature++;
        }
        return feature;
    }

    private int differ(int one, int other, int feature) {
        return -(wholes[one * width + feature] ^ wholes[other * width + feature]) >>> 31;
    }

    public void set(int agent, double value) {
        double within = value >= min && value <= max ? value : nearest(value);
        if (!guarded) {
            reals[agent] = within;
            changes++;
        } else if (admits(agent)) {
            (isWaiting() ? nextReals : reals)[agent] = within;
        }
    }

    public void set(int agent, int feature, int value) {
        if (value < 0 || value >= values) {
            throw refusal(value);
        }
        if (!guarded) {
            write(agent, feature, value);
        } else if (admits(agent)) {
            if (isWaiting()) {
                nextWholes[agent * width + feature] = value;
            } else {
                write(agent, feature, value);
            }
        }
    }

    private void write(int agent, int feature, int value) {
        wholes[agent * width + feature] = value;
        if (packed != null) {
            packed.set(agent, feature, value);
        }
        changes++;
    }

    /** Makes changes wait until {@link #commit}, and lets only {@code agent} be changed. */
    void open(int agent) {
        if (nextReals.length + nextWholes.length == 0) {
            nextReals = reals.clone();
            nextWholes = wholes.clone();
        }
        acting = agent;
        guarded = true;
        if (values == 0) {
            nextReals[agent] = reals[agent];
        } else {
            System.arraycopy(wholes, agent * width, nextWholes, agent * width, width);
        }
    }

    void commit(int[] agents, int from, int to) {
        for (int turn = from; turn < to; turn++) {
            int agent = agents[turn];
            if (values == 0) {
                reals[agent] = nextReals[agent];
            }
            for (int feature = 0; values > 0 && feature < width; feature++) {
                write(agent, feature, nextWholes[agent * width + feature]);
            }
        }
        acting = ANYONE;
        guarded = !fixed.isEmpty();
        changes++;
    }

    private boolean admits(int agent) {
        if (!isWaiting()) {
            changes++;
        } else if (agent != acting) {
            throw new IllegalStateException("agent " + acting + " changed the " + trait + " of agent " + agent
                    + ", but agents who act together can change only themselves: let them take turns, as by default");
        }
        return !held && !fixed.get(agent);
    }

    private double nearest(double value) {
        if (Double.isNaN(value)) {
            throw new IllegalArgumentException(trait + " cannot be NaN");
        }
        return value < min ? min : max;
    }

    private IllegalArgumentException refusal(int value) {
        return new IllegalArgumentException(
                trait + " cannot be " + value + ": its values run from 0 to " + (values - 1));
    }
}
