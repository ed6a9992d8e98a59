package org.evogames.learning.internal.protocol;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.evogames.learning.internal.state.Setting;

/** The outlook of an agent where everyone meets everyone: what a {@link org.evogames.learning.Mixture} shows. */
public final class MixedState extends Outlook {
    private final Composition population;
    private final int own;

    /** For an agent of {@code population} that plays {@code own}. */
    MixedState(Composition population, int own) {
        this.population = population;
        this.own = own;
    }

    /** The state with these counts, which hold a reviser that plays {@code own}. */
    public static MixedState finite(Setting setting, int agents, int[] counts, int own) {
        int[] all = IntStream.range(0, setting.strategies()).toArray();
        return new MixedState(new Subgame(setting, all, agents, false, Composition.amountsOf(counts)), own);
    }

    @Override
    public int strategies() {
        return population.strategies();
    }

    /** The number of other agents, which may be {@link Double#POSITIVE_INFINITY}. */
    public double others() {
        return isInfinite() ? Double.POSITIVE_INFINITY : population.agents() - 1;
    }

    /** What an agent that plays {@code strategy} earns; if none does, its forgone payoff. */
    public double payoff(int strategy) {
        return population.amounts[strategy] > 0 ? population.payoff(strategy) : forgonePayoff(strategy);
    }

    @Override
    public double forgonePayoff(int strategy) {
        return population.afterSwitch(own, strategy);
    }

    @Override
    Setting setting() {
        return population.setting();
    }

    @Override
    boolean isInfinite() {
        return population.isInfinite();
    }

    @Override
    int kinds() {
        return strategies();
    }

    @Override
    int strategyOf(int kind) {
        return kind == SELF ? own : kind;
    }

    @Override
    double weight(int kind) {
        return population.amounts[kind] - (kind == own ? ownWeight() : 0);
    }

    @Override
    double payoffOf(int kind) {
        return payoff(strategyOf(kind));
    }

    @Override
    int neighbours(int kind) {
        return population.agents() - 1;
    }

    @Override
    int opponents(int kind) {
        return population.opponents();
    }

    @Override
    double[] opponentPool(int kind) {
        return population.opponentPool(strategyOf(kind));
    }

    @Override
    double entry(int strategy, int other) {
        return population.entry(strategy, other);
    }

    @Override
    double populationMean(DoubleUnaryOperator ofPayoff) {
        double total = 0;
        for (int strategy = 0; strategy < strategies(); strategy++) {
            double amount = population.amounts[strategy];
            total += amount > 0 ? amount * ofPayoff.applyAsDouble(population.payoff(strategy)) : 0;
        }
        return isInfinite() ? total : total / population.agents();
    }
}
