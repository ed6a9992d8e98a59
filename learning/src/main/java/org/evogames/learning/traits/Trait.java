package org.evogames.learning.traits;

import java.util.List;
import org.evogames.core.Require;
import org.evogames.learning.world.Individual;
import org.jspecify.annotations.Nullable;

/**
 * Something that every agent has: a real number, a category, or a vector of features. It is declared once, and is then the
 * key by which an {@link Individual} is read and changed. Immutable.
 *
 * <pre>{@code
 * Trait.Real opinion = Trait.real("opinion", 0, 1);
 * Meeting persuade = (agent, other, random) -> other.set(opinion, agent.get(opinion));
 * }</pre>
 *
 * <p>Its name is in snake_case, because metrics are named after it. An agent's first value is uniformly random.
 */
public abstract sealed class Trait {
    private final String name;
    private final List<Object> values;
    /** A run finds the values of a trait by its hash code, at every read. */
    private final int hash;

    private Trait(String name, Object... values) {
        Require.that(name.matches("[a-z][a-z0-9_]*"), "trait", name, "a name in snake_case");
        this.name = name;
        this.values = List.of(values);
        this.hash = (31 * name.hashCode() + this.values.hashCode()) * 0x9E3779B9;
    }

    /** A real number from {@code min} to {@code max}, both included. */
    public static Real real(String name, double min, double max) {
        return new Real(name, min, max);
    }

    /** One of some categories, which are counted from 0 in the order of their labels. */
    public static Category category(String name, String... labels) {
        return new Category(name, List.of(labels));
    }

    /** So many {@code features}, each of which has one of so many {@code values}. Values are equal or not, and have no order. */
    public static Features features(String name, int features, int values) {
        return new Features(name, features, values);
    }

    /** Its name in metrics and pictures. */
    public final String name() {
        return name;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Trait that && name.equals(that.name) && values.equals(that.values);
    }

    @Override
    public final int hashCode() {
        return hash;
    }

    @Override
    public final String toString() {
        return name;
    }

    /** See {@link Trait#real}. */
    public static final class Real extends Trait {
        private final double min;
        private final double max;

        private Real(String name, double min, double max) {
            super(name, min, max);
            this.min = Require.finite("min", min);
            this.max = max;
            Require.that(max > min && Double.isFinite(max - min), "max", max, "a finite number above min");
        }

        /** The least value. */
        public double min() {
            return min;
        }

        /** The greatest value. */
        public double max() {
            return max;
        }
    }

    /** See {@link Trait#category}. */
    public static final class Category extends Trait {
        private final List<String> labels;

        private Category(String name, List<String> labels) {
            super(name, labels);
            Require.that(!labels.isEmpty(), "labels", labels, "at least one");
            this.labels = labels;
        }

        /** The name of each category. */
        public List<String> labels() {
            return labels;
        }
    }

    /** See {@link Trait#features}. */
    public static final class Features extends Trait {
        private final int features;
        private final int values;

        private Features(String name, int features, int values) {
            super(name, features, values);
            this.features = Require.atLeast("features", features, 1);
            this.values = Require.atLeast("values", values, 1);
        }

        /** The number of features. */
        public int features() {
            return features;
        }

        /** The number of values that each can take. */
        public int values() {
            return values;
        }
    }
}
