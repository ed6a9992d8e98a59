package org.evogames.learning.internal.fixation;

import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.evogames.core.InvalidInputException;
import org.evogames.learning.internal.chain.ChainMemory;
import org.evogames.learning.internal.chain.CountStates;
import org.evogames.learning.internal.chain.MarkovChain;
import org.evogames.learning.internal.chain.MoveRule;
import org.evogames.learning.internal.chain.SingleRevisions;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.mixed.WellMixed;
import org.evogames.learning.internal.protocol.MixedPopulation;
import org.evogames.learning.internal.protocol.Perturbed;
import org.evogames.learning.internal.state.Setting;

/**
 * Finds the smallest chain that holds an invasion of a population with fixed links. What has none is refused with the
 * reason.
 */
public record ExactInvasions(Setting setting, Perturbed protocol, Links opponents, Links observed) {

    /** The same without noise and experimentation. */
    public ExactInvasions unperturbed() {
        return new ExactInvasions(setting, new Perturbed(protocol.base(), 0, 0), opponents, observed);
    }

    public boolean isWellMixed() {
        return opponents.isComplete() && observed.isComplete();
    }

    int agents() {
        return opponents.topology().size();
    }

    /** How many chains of two strategies the heap can hold at once. */
    int pairsThatFit() {
        long states =
                isWellMixed() ? agents() + 1L : (long) Math.min(NetworkMoves.MOST_STATES, StrictMath.pow(2, agents()));
        long movesEach = !setting.timing().isOneAtATime() ? states : isWellMixed() ? 2 : agents();
        return ChainMemory.chainsThatFit(states, Math.min(NetworkMoves.MOST_JOINT_MOVES, states * movesEach));
    }

    /** The chain of two strategies, or that of all if the protocol leads to others. */
    public InvasionChain between(int one, int other, ObjDoubleConsumer<String> progress) {
        try {
            return among(new int[] {Math.min(one, other), Math.max(one, other)}, progress);
        } catch (ThirdStrategyException leak) {
            return among(IntStream.range(0, setting.strategies()).toArray(), progress);
        }
    }

    /** For two strategies or all, in ascending order. It throws a {@link ThirdStrategyException} if two are too few. */
    InvasionChain among(int[] strategies, ObjDoubleConsumer<String> progress) {
        double ticksPerUnit = protocol.revisers(setting.timing()).ticksPerUnit(agents());
        if (!isWellMixed()) {
            NetworkMoves moves = new NetworkMoves(setting, protocol, opponents, observed, strategies);
            int[] uniform =
                    IntStream.range(0, strategies.length).map(moves::uniform).toArray();
            return new InvasionChain(
                    new MarkovChain(moves, progress), strategies, uniform, moves::withOneMutant, ticksPerUnit);
        }
        WellMixed population = strategies.length == 2 ? pair(strategies[0], strategies[1]) : whole();
        CountStates states = new CountStates(population.space(), population.sizes());
        return new InvasionChain(
                new MarkovChain(MoveRule.of(population, states), progress),
                strategies,
                states.corners(),
                (mutant, resident) -> new int[] {states.index(counts(strategies.length, mutant, 1, resident))},
                ticksPerUnit);
    }

    private int[] counts(int strategies, int mutant, int mutants, int resident) {
        int[] counts = new int[strategies];
        counts[mutant] = mutants;
        counts[resident] = agents() - mutants;
        return counts;
    }

    private WellMixed whole() {
        return new MixedPopulation(setting, protocol, agents(), new double[setting.strategies()], operations -> {});
    }

    WellMixed pair(int lower, int higher) {
        return protocol.keepsToPresentStrategies()
                ? MixedPopulation.ofPair(setting, protocol, agents(), lower, higher)
                : new Edge(whole(), lower, higher);
    }

    /** The expected change in the mutants' count in one revision, for each count from none to all. */
    public double[] gradient(int mutant, int resident) {
        if (!isWellMixed() || agents() > 1_000_000) {
            throw new InvalidInputException(
                    "the gradient of selection is for a well-mixed population of up to a million agents");
        }
        boolean closed = protocol.keepsToPresentStrategies();
        WellMixed population = closed ? pair(Math.min(mutant, resident), Math.max(mutant, resident)) : whole();
        int rising = closed ? (mutant > resident ? 1 : 0) : mutant;
        int falling = closed ? 1 - rising : resident;
        double[] changes = new double[agents() + 1];
        Arrays.setAll(
                changes,
                mutants -> SingleRevisions.gradient(
                        population, counts(population.space().strategies(), rising, mutants, falling))[rising]);
        return changes;
    }
}
