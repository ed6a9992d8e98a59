package org.evogames.learning.internal.weights;

import org.evogames.core.InvalidInputException;
import org.evogames.core.Require;
import org.evogames.core.internal.Decimals;
import org.evogames.core.internal.Ties;
import org.evogames.learning.TieBreaker;
import org.evogames.learning.internal.numeric.ExtendedDouble;
import org.evogames.learning.internal.numeric.ExtendedVector;
import org.evogames.learning.internal.state.Setting;

/** What {@link org.evogames.learning.Decision} stands for: the weight with which each candidate is chosen. */
public sealed interface Weighting {
    /** Gives each of the options its weight. */
    void weigh(Options options, Setting setting);

    /** Shares out {@code probability} among the options' strategies, as a choice by their weights would. */
    default void shareOut(Options options, Setting setting, ExtendedDouble probability, ExtendedVector choices) {
        weigh(options, setting);
        options.shareOut(probability, choices);
    }

    /** Refuses so many candidates, whose scores are or are not averages, if they make no sense to it. */
    default void requireSuited(Setting setting, int candidates, boolean averages) {}

    /** Whether it breaks ties by {@link TieBreaker#RANDOM_WALK}. */
    default boolean walks() {
        return this instanceof Best best && best.ties() == TieBreaker.RANDOM_WALK;
    }

    /** The candidate with the highest payoff. The side population of a random walk is left to the caller. */
    record Best(TieBreaker ties) implements Weighting {
        /** Whether an agent whose strategy is among the best keeps it. */
        public boolean sticks() {
            return ties == TieBreaker.STICK_UNIFORM || ties == TieBreaker.STICK_MIN;
        }

        /** Whether it otherwise takes the lowest of the best. */
        public boolean takesLowest() {
            return ties == TieBreaker.MIN || ties == TieBreaker.STICK_MIN;
        }

        @Override
        public void weigh(Options options, Setting setting) {
            double best = options.bestPayoff();
            double tied = best - setting.tolerance(best);
            int lowest = Integer.MAX_VALUE;
            boolean ownIsTied = false;
            for (int i = 0; i < options.size; i++) {
                if (options.payoff[i] >= tied) {
                    lowest = Math.min(lowest, options.strategy[i]);
                    ownIsTied |= options.strategy[i] == options.own;
                }
            }
            int only = sticks() && ownIsTied ? options.own : takesLowest() ? lowest : -1;
            for (int i = 0; i < options.size; i++) {
                boolean eligible = options.payoff[i] >= tied && (only < 0 || options.strategy[i] == only);
                options.weight[i] = eligible ? options.copies[i] : 0;
            }
        }
    }

    /** Weighs a candidate by the exponential of {@code selection} times its payoff. */
    record Logit(double selection) implements Weighting {
        private double weight(double payoff, double best, Setting setting) {
            // Under strong selection a gap that is only rounding would decide.
            return best - payoff <= setting.tolerance(best) ? 1 : StrictMath.exp(-selection * (best - payoff));
        }

        @Override
        public void weigh(Options options, Setting setting) {
            double best = options.bestPayoff();
            for (int i = 0; i < options.size; i++) {
                options.weight[i] = options.copies[i] * weight(options.payoff[i], best, setting);
            }
        }

        /** A weight that underflows is still the chance of a move, and may be the only way out of a state. */
        @Override
        public void shareOut(Options options, Setting setting, ExtendedDouble probability, ExtendedVector choices) {
            weigh(options, setting);
            double total = options.totalWeight();
            double best = options.bestPayoff();
            for (int i = 0; i < options.size && total > 0; i++) {
                if (options.weight[i] < 1e-280 && options.copies[i] > 0) {
                    ExtendedDouble weight = ExtendedDouble.exp(-selection * (best - options.payoff[i]));
                    choices.add(options.strategy[i], probability.times(weight).times(options.copies[i] / total));
                    options.weight[i] = 0;
                }
            }
            options.shareOut(probability, choices);
        }
    }

    /** Weighs a candidate by {@code base + slope} times its payoff: its fitness. */
    record Proportional(double base, double slope) implements Weighting {
        /** It is never negative. */
        public double fitness(double payoff) {
            return fitness(base, slope, payoff);
        }

        /** The same for any {@code base} and {@code slope}. */
        public static double fitness(double base, double slope, double payoff) {
            double fitness = base + slope * payoff;
            return fitness < 0 ? 0 : fitness;
        }

        @Override
        public void requireSuited(Setting setting, int candidates, boolean averages) {
            double lowest = averages ? setting.lowest() : setting.lowestPayoff();
            if (Ties.exceeds(-slope * lowest, base, slope * setting.unit())) {
                throw new InvalidInputException("an agent can earn " + Decimals.format(lowest)
                        + ", which would give it a negative weight: add a constant to the payoffs"
                        + (base > 0 ? ", or weaken the selection" : ""));
            }
        }

        /** Refuses a game in which what an agent earns could make its fitness negative. */
        public void requireFit(Setting setting) {
            requireSuited(setting, 2, setting.isAveraged());
        }

        @Override
        public void weigh(Options options, Setting setting) {
            double total = 0;
            for (int i = 0; i < options.size; i++) {
                options.weight[i] = options.copies[i] * fitness(options.payoff[i]);
                total += options.weight[i];
            }
            if (total == 0) {
                System.arraycopy(options.copies, 0, options.weight, 0, options.size);
            }
        }
    }

    /**
     * Switches to the second of two candidates with the probability (gain − loss) / (max − min), if that is above 0.
     *
     * @param name what a refusal calls it
     * @param readsOwn whether the loss is the agent's own payoff, and not the least entry of the matrix
     * @param readsOther whether the gain is the other's payoff, and not the greatest entry
     */
    record Linear(String name, boolean readsOwn, boolean readsOther) implements Weighting {
        @Override
        public void requireSuited(Setting setting, int candidates, boolean averages) {
            setting.requireRange(name);
            Require.that(candidates == 2, "candidates", candidates, "2 under " + name);
            Require.that(averages, "payoff", "total", "average under " + name);
        }

        /** The probability that an agent with the score {@code own} switches to a candidate with the score {@code other}. */
        public double switching(double own, double other, Setting setting) {
            double range = setting.highest() - setting.lowest();
            double loss = readsOwn ? own : setting.lowest();
            double lead = (readsOther ? other : setting.highest()) - loss;
            return range > 0 && lead > setting.tolerance(loss) ? Math.min(1, lead / range) : 0;
        }

        @Override
        public void weigh(Options options, Setting setting) {
            options.weight[1] = options.size > 1 ? switching(options.payoff[0], options.payoff[1], setting) : 0;
            options.weight[0] = 1 - options.weight[1];
        }
    }
}
