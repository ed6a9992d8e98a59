package org.evogames.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.evogames.core.Metric;
import org.evogames.core.Model;
import org.evogames.core.Run;
import org.evogames.core.random.RandomStreams;
import org.evogames.games.Game;
import org.evogames.games.GroupGame;
import org.evogames.games.MatrixGame;
import org.evogames.games.pricing.PriceCompetition;
import org.evogames.learning.internal.acts.Act;
import org.evogames.learning.internal.acts.Part;
import org.evogames.learning.internal.model.Design;
import org.evogames.learning.internal.model.Draft;
import org.evogames.learning.internal.plan.Fact;
import org.evogames.learning.internal.plan.Plan;
import org.evogames.learning.internal.plan.ShortCut;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.run.Playbook;
import org.evogames.learning.traits.Trait;
import org.evogames.learning.traits.TraitRules;
import org.evogames.learning.world.Relinkings;
import org.evogames.spatial.Neighbourhood;
import org.evogames.spatial.Topologies;
import org.evogames.spatial.Topology;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Reaches every short cut by name, and holds it to the plain engine. The runs go on until 4.5 standard errors of the difference
 * between the two means are below the bias that is to be seen, and that is then the tolerance: a false alarm for one in 150,000.
 */
class ShortCutTest {
    private static final MatrixGame TWO = MatrixGame.of(new double[][] {{1, 0.6}, {1.4, 0.1}});
    private static final MatrixGame THREE = MatrixGame.of(new double[][] {{1, 0.4, 2}, {2, 1, 0}, {0, 1.7, 1}});
    private static final MatrixGame LEVELS =
            MatrixGame.of(12, (own, other) -> own < other ? 0.1 * own : own == other ? 0.6 : 1.3 - 0.1 * own);
    private static final Topology TORUS = Topologies.torus(16, 16, Neighbourhood.VON_NEUMANN);
    private static final Topology HUBS =
            Topologies.scaleFree(256, 2).draw(RandomStreams.of(1).network());
    private static final Topology CROWD = Topologies.complete(256);
    private static final Trait.Real OPINION = Trait.real("opinion", 0, 1);

    /** These keep payoffs or chances, or play the same draws in another loop, so leaving one out need not change a seeded run. */
    private static final Set<ShortCut> SAME_DRAWS = EnumSet.of(
            ShortCut.PAYOFF_TABLE,
            ShortCut.NEIGHBOUR_SUMS,
            ShortCut.CROWD_SUMS,
            ShortCut.PAYOFF_LIST,
            ShortCut.PAYOFF_MEMO,
            ShortCut.GROUP_COUNTS,
            ShortCut.CHANCE_TABLE,
            ShortCut.TWO_LEARNERS,
            ShortCut.SORTED_MEANS);

    /** A model that takes {@code shortCut}, in which the last metric is moved by the work that the short cut does. */
    private static Model<?> serving(ShortCut shortCut) {
        RevisionProtocol fermi = Protocols.fermi(2);
        RevisionProtocol best = Protocols.imitateBestNeighbour();
        RevisionProtocol trials = Protocols.bestExperiencedPayoff();
        return switch (shortCut) {
            case COUNTS, CROWD_SUMS -> switching(on(THREE, CROWD, fermi).averagePayoffs(true));
            case BATCHES, PAYOFF_TABLE, THRESHOLDS ->
                switching(on(TWO, TORUS, fermi.withNoise(0.1)).schedule(Schedule.RANDOM_ORDER));
            case NEIGHBOUR_SUMS -> switching(on(LEVELS, HUBS, fermi).relinking(0.3, Relinkings.leaveDefector(0, 1)));
            case PAYOFF_LIST, FITNESS_SUMS ->
                switching(on(LEVELS, HUBS, Protocols.deathBirth(0.9)).schedule(Schedule.SYNCHRONOUS));
            case PAYOFF_MEMO ->
                switching(on(GroupGame.collectiveRisk(0.9, 0.1, 3).inGroupsOf(5), CROWD, Protocols.fermi(9)));
            case GROUP_COUNTS ->
                switching(on(GroupGame.publicGoods(3, 1).withLoners(1).inOverlappingGroups(), HUBS, fermi));

            case CROWD_CHANCES ->
                switching(
                        on(TWO, CROWD, Protocols.logit(3)).averagePayoffs(true).schedule(Schedule.RANDOM_ORDER));
            case CROWD_LEADERS ->
                switching(on(
                        MatrixGame.of(3, (own, other) -> own == 2 ? 0 : 1),
                        CROWD,
                        Protocols.compare(
                                        Candidates.allNeighbours(),
                                        Matching.earnings(),
                                        Decision.best(TieBreaker.UNIFORM))
                                .withNoise(0.2)));
            case CHANCE_TABLE -> switching(on(THREE, TORUS, Protocols.logit(1)));
            case RANKED_NEIGHBOURS -> switching(on(THREE, HUBS, best.withNoise(0.5)));
            case SINGLE_TRIALS -> switching(on(THREE, HUBS, trials));
            case MANY_TRIALS -> switching(on(LEVELS, TORUS, trials));
            case ROUGH_RANKS ->
                switching(on(
                        PriceCompetition.onLines(),
                        TORUS,
                        Protocols.imitateBest().withPayoffNoise(0.2)));
            case LATTICE_PASSES ->
                switching(on(THREE, TORUS, best.withNoise(0.3)).schedule(Schedule.SYNCHRONOUS));
            case SETTLED_AGENTS -> switching(invaded(Protocols.deathBirth(0.9)));
            case SETTLED_LINKS -> switching(invaded(fermi));
            case KEPT_FITNESS -> switching(on(THREE, TORUS, Protocols.birthDeath(0.9)));
            case MULTINOMIAL ->
                switching(
                        on(TWO, CROWD, Protocols.logit(3)).averagePayoffs(true).schedule(Schedule.SYNCHRONOUS));
            case LEADER_ROUNDS -> switching(on(MatrixGame.singleOptimumCoordination(3), CROWD, trials.withNoise(0.1)));
            case WCLD_ROUNDS ->
                switching(on(
                        PriceCompetition.onLines().withPrices(4, 0.5),
                        TORUS,
                        Protocols.winCooperateLoseDefect().withPayoffNoise(0.2)));
            case TWO_LEARNERS ->
                PopulationModel.builder()
                        .game(THREE)
                        .topology(Topologies.complete(2))
                        .learner(Learners.qLearning(0.5, 0.5, 0.3)
                                .withInitialValues(any -> 1)
                                .withNoise(0.1))
                        .metric(
                                "learnt",
                                run -> run.memory(QLearning.Values.class).value(1, 0, 0))
                        .build();
            case SORTED_MEANS ->
                TraitModel.builder()
                        .traits(OPINION)
                        .topology(Topologies.complete(40))
                        .schedule(Schedule.SYNCHRONOUS)
                        .rule(TraitRules.meanWithin(OPINION, 0.2))
                        .build();
        };
    }

    private static PopulationModel.Builder on(Game game, Topology topology, RevisionProtocol protocol) {
        return PopulationModel.builder().game(game).topology(topology).protocol(protocol);
    }

    /** So few agents play the second strategy, in a single stretch of a ring, that nearly all turns can be skipped. */
    private static PopulationModel.Builder invaded(RevisionProtocol protocol) {
        return on(TWO, Topologies.ring(320, 2), protocol).initialStrategies(agent -> agent < 5 ? 1 : 0);
    }

    /** Adds the mean number of a strategy, which any bias in switching moves. */
    private static PopulationModel switching(PopulationModel.Builder builder) {
        return builder.metric(
                        "mean_strategy",
                        run -> IntStream.range(0, run.counts().length)
                                .map(strategy -> strategy * run.count(strategy))
                                .sum())
                .build();
    }

    @ParameterizedTest
    @EnumSource
    void eachShortCutIsTakenAndRuns(ShortCut shortCut) {
        Model<?> model = serving(shortCut);
        Model<?> without = model instanceof PopulationModel population
                ? population.without(shortCut)
                : ((TraitModel) model).without(shortCut);
        assertThat(model.plan()).anyMatch(line -> line.contains(shortCut.words()));
        assertThat(without.plan()).noneMatch(line -> line.contains(shortCut.words()));
        assertThat(model.plain().plan()).singleElement().asString().contains("no short cut");
        if (!SAME_DRAWS.contains(shortCut)) {
            assertThat(sample(model, 1, 8).toArray())
                    .as("the draws with it")
                    .isNotEqualTo(sample(without, 1, 8).toArray());
        }
    }

    @ParameterizedTest
    @EnumSource
    void eachShortCutAgreesWithThePlainEngineToFivePerCent(ShortCut shortCut) {
        assertNoBias(shortCut, 0.05);
    }

    /** The tolerance is 0.6 per cent, so a bias of one per cent lies 3 standard errors beyond it. */
    @Tag("slow")
    @ParameterizedTest
    @EnumSource
    void noShortCutHasABiasOfOnePerCent(ShortCut shortCut) {
        assertNoBias(shortCut, 0.006);
    }

    @Test
    void everyShortCutStandsAsideForAFactThatItDoesNotList() {
        Fact invented = new Fact("agents who dream");
        Part dreaming = new Part() {
            @Override
            public void addFacts(Set<Fact> facts) {
                facts.add(invented);
            }

            @Override
            public Act in(Workspace work) {
                return Act.NOTHING;
            }
        };
        for (ShortCut shortCut : ShortCut.values()) {
            Run run = serving(shortCut).start(RandomStreams.of(1));
            Set<Fact> facts = new HashSet<>(
                    (run instanceof PopulationRun population ? population.simulation : ((TraitRun) run).simulation)
                            .plan()
                            .facts());
            assertThat(facts.stream().allMatch(shortCut::handles))
                    .as("%s before", shortCut)
                    .isTrue();
            facts.add(invented);
            assertThat(new Plan(facts, Set.of()).allows(shortCut))
                    .as("%s after", shortCut)
                    .isFalse();
        }
        Draft<PopulationRun> draft = new Draft<>(true);
        draft.play(TWO);
        draft.topology = Topologies.ring(5_000, 2);
        draft.revise(KnownProtocol.definitionOf(Protocols.fermi(1)));
        draft.step.add(1, dreaming);
        assertThat(new Playbook<>(
                                new Design<>(draft, Schedule.RANDOM_INDEPENDENT.timing, Schedule.SYNCHRONOUS.timing),
                                Agent::in)
                        .plan())
                .satisfiesExactly(
                        line -> assertThat(line).contains("no short cut"),
                        line -> assertThat(line).contains("agents who dream"));
    }

    @Test
    void aPlainRunOfAHugeWellMixedPopulationStillKeepsOnlyCounts() {
        PopulationModel model = on(TWO, Topologies.complete(2_000_000_000), Protocols.fermi(1))
                .build()
                .plain();
        assertThat(model.bytesPerRun()).isLessThan(1_000);
        assertThat(model.start(RandomStreams.of(1)).engine().population().isCountsOnly())
                .isTrue();
    }

    private static void assertNoBias(ShortCut shortCut, double tolerance) {
        Model<?> model = serving(shortCut);
        SummaryStatistics pilot = summary(sample(model.plain(), 1, 200));
        int runs = 50 + (int) (2 * pilot.getVariance() * Math.pow(4.5 / (tolerance * pilot.getMean()), 2));
        assertThat(summary(sample(model, 2, runs)).getMean())
                .as("%s over %d runs", shortCut, runs)
                .isCloseTo(
                        summary(sample(model.plain(), 3, runs)).getMean(),
                        within(tolerance * Math.abs(pilot.getMean())));
    }

    private static <R extends Run> DoubleStream sample(Model<R> model, long seed, int runs) {
        RandomStreams streams = RandomStreams.of(seed);
        Metric<R> last = model.metrics().get(model.metrics().size() - 1);
        return DoubleStream.generate(() -> {
                    R run = model.start(streams);
                    run.step(2);
                    return last.of(run);
                })
                .limit(runs);
    }

    private static SummaryStatistics summary(DoubleStream values) {
        SummaryStatistics summary = new SummaryStatistics();
        values.forEach(summary::addValue);
        return summary;
    }
}
