package org.evogames.learning.internal.protocol;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.evogames.learning.internal.mixed.Revisers;
import org.evogames.learning.internal.mixed.Simplices;
import org.evogames.learning.internal.mixed.WellMixed;
import org.evogames.learning.internal.numeric.ExtendedVector;
import org.evogames.learning.internal.state.Setting;

/** A well-mixed population for the theory, worked out from its protocol's choice probabilities. */
public final class MixedPopulation implements WellMixed {
    private final Setting setting;
    /** The strategies of the game that are in play, in ascending order. */
    private final int[] among;

    private final Simplices space;
    private final Perturbed protocol;
    private final int agents;
    private final double[] initial;
    private final LongConsumer work;

    /** {@code work} hears of the operations that each choice in the limit has taken, and may throw to end them. */
    public MixedPopulation(Setting setting, Perturbed protocol, int agents, double[] initial, LongConsumer work) {
        this(setting, IntStream.range(0, setting.strategies()).toArray(), protocol, agents, initial, work);
    }

    private MixedPopulation(
            Setting setting, int[] among, Perturbed protocol, int agents, double[] initial, LongConsumer work) {
        this.setting = setting;
        this.among = among;
        this.space = new Simplices(among.length);
        this.protocol = protocol;
        this.agents = agents;
        this.initial = initial;
        this.work = work;
    }

    /** The population with two strategies alone, the lower first. The protocol must never lead to another. */
    public static MixedPopulation ofPair(Setting setting, Perturbed protocol, int agents, int lower, int higher) {

        return new MixedPopulation(
                setting, new int[] {lower, higher}, protocol, agents, new double[] {agents, 0}, operations -> {});
    }

    @Override
    public Simplices space() {
        return space;
    }

    @Override
    public int[] sizes() {
        return new int[] {agents};
    }

    @Override
    public int agents() {
        return agents;
    }

    @Override
    public double revisionsPerStep() {
        return setting.timing().revisionsAmong(agents);
    }

    @Override
    public Revisers revisers() {
        return protocol.revisers(setting.timing());
    }

    @Override
    public double[] initialCounts() {
        return initial.clone();
    }

    @Override
    public ExtendedVector choices(int[] counts, int own) {
        Composition composition = new Subgame(setting, among, agents, false, Composition.amountsOf(counts));
        return protocol.choices(new MixedState(composition, own));
    }

    @Override
    public double[][] limitChoices(double[] shares) {
        Composition composition = new Subgame(setting, among, agents, true, shares);
        double[][] choices = new double[shares.length][];
        for (int own = 0; own < shares.length; own++) {
            MixedState state = new MixedState(composition, own);
            choices[own] = shares[own] > 0 ? protocol.choices(state).toDoubles() : new double[shares.length];
            work.accept(shares.length + state.outcomes());
        }
        return choices;
    }

    @Override
    public Optional<UnaryOperator<double[]>> payoffs() {
        return Optional.of(shares -> {
            double[] payoffs = new double[shares.length];
            Arrays.setAll(payoffs, new Subgame(setting, among, agents, true, shares)::payoff);
            return payoffs;
        });
    }
}
