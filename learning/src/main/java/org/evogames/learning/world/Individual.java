package org.evogames.learning.world;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.evogames.core.learner.Turn;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.learners.ScaledTurn;
import org.evogames.learning.traits.Trait;
import org.evogames.spatial.Groups;

/**
 * One agent of a run, as a rule or a metric sees it. It always shows the present state, and may be kept until the run is regrouped. The library alone implements it.
 *
 * <p>Games, rules, meetings, events and {@linkplain Rate rates} are given individuals. A protocol reaches one by {@link
 * org.evogames.learning.Agent#individual}, and a learner by {@link #of}. Each shows its traits, its neighbours, the run's {@link
 * Variables} and the step, and in a {@link org.evogames.learning.PopulationModel} its {@linkplain #strategy strategy}. Asking for
 * what the model does not have throws an {@link IllegalStateException} that says so.
 */
public interface Individual extends Variables {
    /** Its node in the topology. */
    int index();

    /** Its group, counted from 0, if the topology is {@link Groups}. */
    int group();

    /** The number of its neighbours: those that it plays or meets. */
    int neighbours();

    /** One of them, from 0 to {@code neighbours() - 1}. Their order changes when its links do. */
    Individual neighbour(int position);

    /**
     * One of them, with equal chances.
     *
     * @throws IllegalStateException if it has none
     */
    Individual randomNeighbour(RandomSource random);

    /** All agents of the run, by their index. */
    List<Individual> population();

    /** What it earns now. */
    double payoff();

    /** Its numbered strategy. */
    int strategy();

    /** Whether {@code other} has the same strategy and the same value of every trait. */
    boolean isLike(Individual other);

    /** Its value of a real trait. */
    double get(Trait.Real trait);

    /** Its category, counted from 0. */
    int get(Trait.Category trait);

    /** Its value of one feature. Both are counted from 0. */
    int get(Trait.Features trait, int feature);

    /** The number of features in which it differs from {@code other}. */
    int differences(Individual other, Trait.Features trait);

    /** Gives it {@code value}, or the nearest in the trait's range. Like the other two, it leaves a fixed trait as it is. */
    void set(Trait.Real trait, double value);

    /** Puts it in a category. */
    void set(Trait.Category trait, int category);

    /** Gives one of its features a value. */
    void set(Trait.Features trait, int feature, int value);

    /**
     * A new agent with the traits that this one has now, for a {@link Regrouping} to put in a group. Its traits can be read and
     * changed at once, as by a mutation. It has no index, group, neighbours or payoff before the regrouping is over.
     */
    Individual offspring();

    /**
     * Tells its role.
     *
     * @return its role, counted from 0 in the order in which the model names them; 0 if there are none
     */
    default int role() {
        throw notOfARun();
    }

    /**
     * Gives it another strategy, unless it is fixed. Rules, meetings and events may do so. A protocol or a learner returns its choice instead.
     *
     * @param strategy one of its strategies, counted from 0
     */
    default void setStrategy(int strategy) {
        throw notOfARun();
    }

    /**
     * Reads a whole number.
     *
     * @param trait one of the model's traits
     * @return its value
     */
    default int get(Trait.Whole trait) {
        throw notOfARun();
    }

    /**
     * Sets a whole number.
     *
     * @param trait one of the model's traits
     * @param value the new value, or one beyond the trait's range for the end of that range
     */
    default void set(Trait.Whole trait, int value) {
        throw notOfARun();
    }

    /**
     * Reads one number of a vector.
     *
     * @param trait one of the model's traits
     * @param place which of its numbers, counted from 0
     * @return that number
     */
    default double get(Trait.Reals trait, int place) {
        throw notOfARun();
    }

    /**
     * Sets one number of a vector.
     *
     * @param trait one of the model's traits
     * @param place which of its numbers, counted from 0
     * @param value the new value, or one beyond the trait's range for the end of that range
     */
    default void set(Trait.Reals trait, int place, double value) {
        throw notOfARun();
    }

    /**
     * Gives its own object, which may be changed in place. Among agents who act together, change only that of the agent whose turn it is: others see those changes when all are done.
     *
     * @param <T> the type of the object
     * @param trait one of the model's traits
     * @return the object itself, and no copy
     */
    default <T> T get(Trait.Value<T> trait) {
        throw notOfARun();
    }

    /**
     * Replaces its object by a copy of another.
     *
     * @param <T> the type of the object
     * @param trait one of the model's traits
     * @param value the object to copy
     */
    default <T> void set(Trait.Value<T> trait, T value) {
        throw notOfARun();
    }

    /**
     * Has it choose by what it has learnt in a situation.
     *
     * @param trait one of the model's traits
     * @param situation one of those that the trait tells apart, counted from 0
     * @param random the run's stream
     * @return its choice, counted from 0
     */
    default int choose(Trait.Learning trait, int situation, RandomSource random) {
        throw notOfARun();
    }

    /**
     * Has it learn from its last choice in a situation. A choice can be rewarded once, or never.
     *
     * @param trait one of the model's traits
     * @param situation one of those that the trait tells apart, counted from 0
     * @param payoff what the choice earned
     * @param random the run's stream
     */
    default void reward(Trait.Learning trait, int situation, double payoff, RandomSource random) {
        throw notOfARun();
    }

    /**
     * The same for a learner that also weighs the choices that it did not make, such as fictitious play.
     *
     * @param trait one of the model's traits
     * @param situation one of those that the trait tells apart, counted from 0
     * @param payoffOf what each choice would have earned
     * @param random the run's stream
     */
    default void reward(Trait.Learning trait, int situation, IntToDoubleFunction payoffOf, RandomSource random) {
        throw notOfARun();
    }

    /**
     * Tells how likely a choice is. It draws nothing, so a metric may ask.
     *
     * @param trait one of the model's traits
     * @param situation one of those that the trait tells apart, counted from 0
     * @param choice one of the choices, counted from 0
     * @return the probability that it would now make that choice; NaN under adaptive play, or a learner that does not state it
     */
    default double chance(Trait.Learning trait, int situation, int choice) {
        throw notOfARun();
    }

    /**
     * Shows a learner the agent who chooses or learns, with its traits, its neighbours, the run's variables and the step.
     *
     * @param turn the turn or the outcome that the learner was given
     * @return that agent
     */
    static Individual of(Turn turn) {
        return ScaledTurn.individualOf(turn);
    }

    private static UnsupportedOperationException notOfARun() {
        return new UnsupportedOperationException("only the agents of a run can do this");
    }
}
