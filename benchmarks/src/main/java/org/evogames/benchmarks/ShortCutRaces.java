package org.evogames.benchmarks;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.evogames.benchmarks.compositions.Composition;
import org.evogames.benchmarks.compositions.Composition.Network;
import org.evogames.benchmarks.compositions.Composition.Played;
import org.evogames.benchmarks.compositions.Composition.Revision;
import org.evogames.core.Model;
import org.evogames.core.random.RandomStreams;
import org.evogames.games.GroupGame;
import org.evogames.learning.PopulationModel;
import org.evogames.learning.Protocols;
import org.evogames.learning.Schedule;
import org.evogames.learning.internal.plan.ShortCut;
import org.evogames.spatial.Topologies;

/** Each short cut on the work that it serves, beside the same run without that one short cut. */
final class ShortCutRaces {
    private static final int STEPS = 50;
    private static final Schedule ONE_BY_ONE = Schedule.RANDOM_INDEPENDENT;

    private ShortCutRaces() {}

    static List<Race> all() {
        return Arrays.stream(ShortCut.values()).map(ShortCutRaces::race).toList();
    }

    private static Race race(ShortCut shortCut) {
        return switch (shortCut) {
            case COUNTS -> race(shortCut, "coordination initial=[200000,200000,200000,200000,200000]", 1_000_000, 5);
            case BATCHES, PAYOFF_TABLE, THRESHOLDS ->
                race(shortCut, Played.TWO, Network.TORUS, Revision.FERMI, Schedule.RANDOM_ORDER);
            case NEIGHBOUR_SUMS -> race(shortCut, Played.THREE, Network.SCALE_FREE, Revision.FERMI, ONE_BY_ONE);
            case CROWD_SUMS -> race(shortCut, Played.PRICES_21, Network.COMPLETE, Revision.FERMI, ONE_BY_ONE);
            case PAYOFF_LIST ->
                race(shortCut, Played.LEVELS_101, Network.SMALL_WORLD, Revision.DEATH_BIRTH, Schedule.SYNCHRONOUS);
            case PAYOFF_MEMO -> race(shortCut, "a game in groups of 5 drawn from all, fermi", crowd(), 10_000, STEPS);
            case GROUP_COUNTS ->
                race(shortCut, "overlapping groups with loners, scale free, fermi", hubs(), 10_000, 10);

            case CROWD_CHANCES -> race(shortCut, Played.TWO, Network.COMPLETE, Revision.LOGIT, ONE_BY_ONE);
            case CROWD_LEADERS -> race(shortCut, Played.THREE, Network.COMPLETE, Revision.BEST_NEIGHBOUR, ONE_BY_ONE);
            case CHANCE_TABLE -> race(shortCut, Played.THREE, Network.TORUS, Revision.LOGIT, ONE_BY_ONE);
            case RANKED_NEIGHBOURS ->
                race(shortCut, Played.TWO, Network.SMALL_WORLD, Revision.BEST_NEIGHBOUR, Schedule.RANDOM_ORDER);
            case FITNESS_SUMS -> race(shortCut, Played.THREE, Network.SMALL_WORLD, Revision.DEATH_BIRTH, ONE_BY_ONE);
            case SINGLE_TRIALS ->
                race(shortCut, Played.THREE, Network.SCALE_FREE, Revision.BEST_EXPERIENCED, ONE_BY_ONE);
            case MANY_TRIALS -> race(shortCut, Played.LEVELS_101, Network.TORUS, Revision.BEST_EXPERIENCED, ONE_BY_ONE);
            case ROUGH_RANKS -> race(shortCut, "pricing market=torus-a noise=0.2", 400, 1_000);
            case LATTICE_PASSES ->
                race(shortCut, Played.DILEMMA, Network.MOORE_TORUS, Revision.BEST_NEIGHBOUR, Schedule.SYNCHRONOUS);
            case SETTLED_AGENTS -> race(shortCut, "pricing experimentation=0.0001", 400, 1_000);
            case SETTLED_LINKS -> race(shortCut, "game topology=ring neighbours=2 agents=10000", 10_000, 500);
            case KEPT_FITNESS -> race(shortCut, Played.THREE, Network.SCALE_FREE, Revision.BIRTH_DEATH, ONE_BY_ONE);
            case MULTINOMIAL -> race(shortCut, Played.THREE, Network.COMPLETE, Revision.LOGIT, Schedule.SYNCHRONOUS);
            case LEADER_ROUNDS -> race(shortCut, "coordination", 1_000, 100);
            case WCLD_ROUNDS -> race(shortCut, "pricing market=torus-a rule=wcld noise=0.2", 400, 1_000);
            case TWO_LEARNERS -> race(shortCut, "collusion", 2, 500_000);
            case SORTED_MEANS -> race(shortCut, "opinions rule=hegselmann-krause", 1_000, 5);
        };
    }

    private static Model<?> hubs() {
        return PopulationModel.builder()
                .game(GroupGame.publicGoods(3, 1).withLoners(1).inOverlappingGroups())
                .topology(
                        Topologies.scaleFree(10_000, 2).draw(RandomStreams.of(1).network()))
                .protocol(Protocols.fermi(0.1).withNoise(0.02))
                .build();
    }

    private static Model<?> crowd() {
        return PopulationModel.builder()
                .game(GroupGame.collectiveRisk(0.9, 0.1, 3).inGroupsOf(5))
                .initial(5_000, 5_000)
                .protocol(Protocols.fermi(5).withNoise(0.02))
                .build();
    }

    private static Race race(ShortCut shortCut, Played game, Network network, Revision protocol, Schedule schedule) {
        Composition composition =
                new Composition(game, network, protocol, schedule, false, game != Played.DILEMMA, 100);
        return race(shortCut, composition.toString(), composition.builder().build(), composition.agents(), STEPS);
    }

    private static Race race(ShortCut shortCut, String words, int agents, int steps) {
        return race(shortCut, words, Models.of(words), agents, steps);
    }

    private static Race race(ShortCut shortCut, String work, Model<?> model, int agents, int steps) {
        if (model.plan().stream().noneMatch(line -> line.contains(shortCut.words()))) {
            throw new IllegalStateException(work + " does not take " + shortCut + ": " + model.plan());
        }
        return new Race(
                shortCut + ": " + work,
                (double) agents * steps,
                Race.running(model, steps),
                Race.running(without(model, shortCut), steps));
    }

    /** Leaving out a single short cut is no API, so it is reached by reflection. */
    private static Model<?> without(Model<?> model, ShortCut shortCut) {
        try {
            Method without = model.getClass().getDeclaredMethod("without", ShortCut[].class);
            without.setAccessible(true);
            return (Model<?>) without.invoke(model, (Object) new ShortCut[] {shortCut});
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(model + " cannot leave out a short cut", e);
        }
    }
}
