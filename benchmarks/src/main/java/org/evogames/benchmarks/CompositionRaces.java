package org.evogames.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.evogames.benchmarks.compositions.Composition;
import org.evogames.benchmarks.compositions.Composition.Network;
import org.evogames.benchmarks.compositions.Composition.Played;
import org.evogames.benchmarks.compositions.Composition.Revision;
import org.evogames.benchmarks.compositions.CoveringSample;
import org.evogames.benchmarks.compositions.HandWritten;
import org.evogames.core.random.RandomStreams;
import org.evogames.learning.PopulationModel;
import org.evogames.learning.PopulationRun;
import org.evogames.learning.Schedule;

/** Composed populations beside the loops written for them. */
final class CompositionRaces {
    /** Most of the time goes to the few mutants that take over, so it takes many trials for luck to even out. */
    private static final int TRIALS = 40_000;

    private CompositionRaces() {}

    static List<Race> of(List<Composition> compositions) {
        return compositions.stream()
                .map(composition -> race(composition, CoveringSample.STEPS))
                .toList();
    }

    /** Those of {@code compositions} that are on a network, with no short cut. */
    static List<Race> plain(List<Composition> compositions) {
        return compositions.stream()
                .filter(composition -> composition.network() != Network.COMPLETE)
                .map(composition ->
                        race(composition, composition.builder().build().plain(), CoveringSample.STEPS))
                .toList();
    }

    static Race race(Composition composition, int steps) {
        return race(composition, composition.builder().build(), steps);
    }

    private static Race race(Composition composition, PopulationModel model, int steps) {
        HandWritten loop = composition.byHand();
        return new Race(
                composition.toString(),
                (double) composition.agents() * steps,
                seed -> {
                    PopulationRun run = model.start(RandomStreams.of(seed));
                    run.step(steps);
                    return run.share(0);
                },
                seed -> {
                    loop.run(steps, seed);
                    return loop.share();
                });
    }

    /** Synchronous rules on lattices, which leave nothing but ties to chance. */
    static List<Composition> lattices() {
        return List.of(
                lattice(Played.DILEMMA, Network.MOORE_TORUS, Revision.BEST_NEIGHBOUR)
                        .withSide(400),
                lattice(Played.TWO, Network.MOORE_TORUS, Revision.BEST_NEIGHBOUR),
                lattice(Played.TWO, Network.TORUS, Revision.BEST_NEIGHBOUR),
                lattice(Played.LAMBDA, Network.TORUS, Revision.BEST_NEIGHBOUR),
                lattice(Played.THREE, Network.MOORE_TORUS, Revision.BEST_NEIGHBOUR),
                lattice(Played.TWO, Network.TORUS, Revision.BEST_RESPONSE),
                lattice(Played.THREE, Network.MOORE_TORUS, Revision.BEST_RESPONSE),
                lattice(Played.PRICES_21, Network.TORUS, Revision.BEST_NEIGHBOUR));
    }

    private static Composition lattice(Played game, Network network, Revision protocol) {
        return new Composition(game, network, protocol, Schedule.SYNCHRONOUS, false, false, 100);
    }

    /** One mutant among 1,024, until it has taken over or is lost. Each side plays many trials, from the same seeds each time. */
    static List<Race> fixation() {
        List<Race> races = new ArrayList<>();
        for (Played game : List.of(Played.ADVANTAGE, Played.HANDICAP)) {
            for (Revision protocol : List.of(Revision.FERMI, Revision.DEATH_BIRTH, Revision.BIRTH_DEATH)) {
                races.add(fixation(
                        new Composition(game, Network.TORUS, protocol, Schedule.RANDOM_INDEPENDENT, true, false, 32),
                        TRIALS));
            }
        }
        return races;
    }

    static Race fixation(Composition composition, int trials) {
        HandWritten loop = composition.byHand();
        PopulationModel model =
                composition.builder().initial(composition.agents() - 1, 1).build();
        return new Race(
                composition.toString(),
                trials,
                unused -> mean(trials, seed -> {
                    PopulationRun run = model.start(RandomStreams.of(seed));
                    while (!run.isAbsorbed()) {
                        run.step();
                    }
                    return run.share(0);
                }),
                unused -> mean(trials, seed -> {
                    loop.fixes(seed);
                    return loop.share();
                }));
    }

    private static double mean(int trials, LongToDoubleFunction trial) {
        return LongStream.range(0, trials).mapToDouble(trial).sum() / trials;
    }

    /** Ten million agents on a torus. */
    static List<Race> large() {
        return List.of(race(
                new Composition(
                        Played.TWO, Network.TORUS, Revision.FERMI, Schedule.RANDOM_INDEPENDENT, false, false, 3163),
                2));
    }
}
