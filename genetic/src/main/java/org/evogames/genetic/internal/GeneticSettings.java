package org.evogames.genetic.internal;

import java.util.function.LongUnaryOperator;
import org.evogames.core.InvalidInputException;
import org.evogames.core.internal.Decimals;
import org.evogames.core.random.RandomSource;
import org.evogames.genetic.Actions;
import org.evogames.genetic.Coding;
import org.evogames.genetic.Crossover;
import org.evogames.genetic.ForgonePayoff;
import org.evogames.genetic.Mutation;
import org.evogames.genetic.Selection;
import org.jspecify.annotations.Nullable;

/** The validated settings of a model. Calls to a user's operators go through here, which keeps strings in range. */
public record GeneticSettings(
        int agents,
        int poolSize,
        Coding coding,
        ForgonePayoff payoff,
        Crossover crossover,
        double crossoverProbability,
        Mutation mutation,
        Selection selection,
        @Nullable Selection election,
        Selection play,
        PlayBest playBest) {

    /** The probability of playing the best string: {@code early} before {@code latePeriod}, and then {@code late}. */
    public record PlayBest(double early, long latePeriod, double late) {}

    /** These operators for other agents, strings and payoffs. */
    public GeneticSettings forRun(int members, Coding newCoding, ForgonePayoff newPayoff) {
        return new GeneticSettings(
                members,
                poolSize,
                newCoding,
                newPayoff,
                crossover,
                crossoverProbability,
                mutation,
                selection,
                election,
                play,
                playBest);
    }

    /** The string of all ones. */
    public long ones() {
        return (1L << coding.bits()) - 1;
    }

    public long randomString(RandomSource random) {
        return random.nextLong() & ones();
    }

    /** The bits that change in both parents when they are crossed. */
    public long cross(long mother, long father, RandomSource random) {
        return (mother ^ father) & crossover.exchanged(coding.bits(), random);
    }

    public boolean neverMutates() {
        return (mutation instanceof OneBitMutation oneBit && oneBit.probability() == 0)
                || (mutation instanceof PerBitMutation perBit && perBit.rate() == 0);
    }

    /** Mutation in one run. */
    public LongUnaryOperator mutation(RandomSource random) {
        return mutation instanceof OneBitMutation oneBit
                ? oneBit.countingDown(coding.bits(), random)
                : string -> mutation.mutate(string, coding.bits(), random) & ones();
    }

    public double score(int agent, double action, Actions played) {
        double fitness = payoff.of(agent, action, played);
        if (!Double.isFinite(fitness)) {
            throw new InvalidInputException("the forgone payoff of agent " + agent + " for the action "
                    + Decimals.format(action) + " is " + Decimals.format(fitness) + ": it must be a finite number");
        }
        return fitness;
    }

    /** The selection that picks what one agent plays in {@code period}. */
    public Selection playIn(long period, RandomSource random) {
        return random.chance(period < playBest.latePeriod ? playBest.early : playBest.late) ? Selection.best() : play;
    }
}
