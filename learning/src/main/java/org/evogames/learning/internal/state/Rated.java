package org.evogames.learning.internal.state;

import java.util.Objects;
import org.evogames.core.InvalidInputException;
import org.evogames.core.Require;
import org.evogames.core.internal.Decimals;
import org.evogames.learning.world.Individual;
import org.evogames.learning.world.Rate;
import org.jspecify.annotations.Nullable;

/**
 * A number of a protocol or a learner, which is a constant or depends on the agent, with the range in which it must lie.
 *
 * @param name what a refusal calls it
 * @param min the least value
 * @param max the greatest
 * @param constant the value; {@code min} if it depends on the agent
 * @param rate what gives each agent's value, or null
 */
public record Rated(
        String name,
        double min,
        double max,
        double constant,
        @Nullable Rate rate) {

    /** See {@link Rate#constant}. */
    public record Constant(double value) implements Rate {
        @Override
        public double of(Individual agent) {
            return value;
        }
    }

    /** {@code rate} as a number from {@code min} to {@code max}. A constant is checked at once. */
    public static Rated between(String name, Rate rate, double min, double max) {
        return rate instanceof Constant fixed
                ? new Rated(name, min, max, Require.between(name, fixed.value(), min, max), null)
                : new Rated(name, min, max, min, Objects.requireNonNull(rate));
    }

    /** {@code rate} as a probability. */
    public static Rated probability(String name, Rate rate) {
        return between(
                name,
                rate instanceof Constant fixed ? new Constant(Require.probability(name, fixed.value())) : rate,
                0,
                1);
    }

    /** {@code rate} as a finite number of at least 0. */
    public static Rated nonNegative(String name, Rate rate) {
        return between(
                name,
                rate instanceof Constant fixed ? new Constant(Require.nonNegative(name, fixed.value())) : rate,
                0,
                Double.MAX_VALUE);
    }

    /** Whether it depends on the agent. */
    public boolean varies() {
        return rate != null;
    }

    /** Itself if it depends on the agent, and else null. */
    public @Nullable Rated ifVarying() {
        return varies() ? this : null;
    }

    /** Its value for {@code agent}. */
    public double of(Individual agent) {
        return rate == null ? constant : checked(rate.of(agent), agent);
    }

    private double checked(double value, Individual agent) {
        if (!(value >= min && value <= max)) {
            throw new InvalidInputException(
                    name + " of " + agent,
                    value,
                    max == Double.MAX_VALUE
                            ? "a finite number of at least " + Decimals.format(min)
                            : "from " + Decimals.format(min) + " to " + Decimals.format(max));
        }
        return value;
    }
}
