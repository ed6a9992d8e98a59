package org.evogames.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.evogames.spatial.Neighbourhood.MOORE;
import static org.evogames.spatial.Neighbourhood.VON_NEUMANN;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.evogames.core.random.RandomStreams;
import org.evogames.games.Game;
import org.evogames.games.MatrixGame;
import org.evogames.games.pricing.PriceCompetition;
import org.evogames.spatial.Topologies;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each fast path against the general one, by the distribution of a count a few steps after a start far from rest. The
 * populations are tiny, so that a round too many or an agent that meets itself shifts it by many standard errors.
 */
class FastPathsTest {
    private static final int RUNS = 10_000;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void keptPayoffsCopyAsFreshOnesDo(boolean selfPlay) {
        RevisionProtocol difference =
                Protocols.compare(Candidates.imitative(2), Matching.complete(), Decision.pairwiseDifference());
        var model = PopulationModel.builder()
                .game(MatrixGame.of(new double[][] {{1, 0.1}, {1.3, 0}}))
                .topology(selfPlay ? Topologies.ring(12, 6) : Topologies.torus(4, 3, VON_NEUMANN))
                .selfPlay(selfPlay)
                .initial(9, 3)
                .protocol((selfPlay ? difference : Protocols.fermi(2)).withNoise(0.03));
        assertSameDistribution(model, 2, run -> run.count(0));
    }

    @Test
    void aTorusTooLargeToStoreMovesAlikeOnBothPaths() {
        var model = PopulationModel.builder()
                .game(MatrixGame.of(new double[][] {{1, 0}, {1.02, 0}}))
                .topology(Topologies.torus(700, 700, VON_NEUMANN))
                .initialStrategies(agent -> agent % 7 < 3 ? 1 : 0)
                .protocol(Protocols.fermi(1));
        PopulationRun fast = model.build().start(RandomStreams.of(1));
        PopulationRun general = model.build().plain().start(RandomStreams.of(2));
        assertThat(fast.engine().population().opponents().table()).isEmpty();
        fast.step(2);
        general.step(2);
        // No agent's strategy has a variance above 1/4, and after two steps few of them depend on each other.
        assertThat(fast.share(0)).isCloseTo(general.share(0), within(4 * Math.sqrt(2 * 0.25 / 490_000)));
        assertThat(Math.abs(fast.share(0) - 4 / 7.0)).isGreaterThan(0.01);
    }

    @Test
    @Tag("slow")
    void aPairwiseRuleKeepsChancesFinerThanItsBands() {
        // The lone second strategy earns 2 beside neighbours that earn 1, and copies one with this probability.
        double copying = 0.0004;
        var model = PopulationModel.builder()
                .game(MatrixGame.of(new double[][] {{0.5, 0.5}, {1, 1}}))
                .topology(Topologies.ring(4, 2))
                .initial(3, 1)
                .protocol(Protocols.fermi(Math.log(1 / copying - 1)))
                .build();
        PopulationRun run = model.start(RandomStreams.of(1));

        int[] start = IntStream.range(0, 4).map(run::strategy).toArray();
        long[] seen = new long[3];
        for (int round = 0; round < 4_000_000; round++) {
            Parts.reviseOnce(run);
            int second = run.strategy(0) + run.strategy(1) + run.strategy(2) + run.strategy(3);
            seen[second]++;
            for (int agent = 0; agent < 4 && second != 1; agent++) {
                run.setStrategy(agent, start[agent]);
            }
        }
        Fit.assertFollows("one round", seen, new double[] {copying / 4, 0.75, (1 - copying) / 4});
    }

    @ParameterizedTest
    @EnumSource(TieBreaker.class)
    @Tag("slow")
    void tryingTheLeaderFirstChoosesAsTryingAll(TieBreaker ties) {
        var model = PopulationModel.builder()
                .game(MatrixGame.of(new double[][] {{2, 0, 1}, {0, 3, 1}, {1, 2, 2}}))
                .initial(1, 8, 1)
                .protocol(Protocols.compare(Candidates.allStrategies(), Matching.trials(1), Decision.best(ties))
                        .withNoise(0.05));
        assertSameDistribution(model, 2, run -> 11 * run.count(0) + run.count(1));
    }

    @Test
    @Tag("slow")
    void skippingAndKeepingPayoffsEagerlyChangeNothing() {
        var market = PriceCompetition.onLines().withPrices(5, 0.5);
        for (RevisionProtocol protocol : List.of(
                Protocols.imitateBest(),
                Protocols.imitateBest().adjusted().withPayoffNoise(0.2),
                Protocols.winCooperateLoseDefect(),
                Protocols.winCooperateLoseDefect().adjusted().withPayoffNoise(0.2),
                Protocols.imitateBestNeighbour(),
                Protocols.bestResponse())) {
            var model = PopulationModel.builder()
                    .game(market)
                    .topology(Topologies.ring(24, 2))
                    .observing(Topologies.ring(24, 4))
                    .initialStrategies(agent -> agent < 2 ? 2 : 4)
                    .fixed("cartel", 4, 5)
                    .protocol(protocol.withExperimentation(0.01));
            assertSameDistribution(model, 4, FastPathsTest::levels);
        }
    }

    @Test
    @Tag("slow")
    void aMarketOnThePlaneMovesAlikeOnBothPaths() {
        LocalRule wcld = Protocols.winCooperateLoseDefect();
        for (LocalRule rule : List.of(
                Protocols.imitateBest(),
                Protocols.imitateBest().withPayoffNoise(0.05),
                wcld,
                wcld.adjusted().withPayoffNoise(0.1))) {
            var model = PopulationModel.builder()
                    .game(PriceCompetition.onPlane().withPrices(4, 0.5))
                    .topology(Topologies.torus(4, 4, MOORE))
                    .observing(Topologies.torus(4, 4, VON_NEUMANN))
                    .protocol(rule);
            assertSameDistribution(model, 2, FastPathsTest::levels);
        }
    }

    @Test
    @Tag("slow")
    void recordsOnARingWithNoFixedAgentAreKeptAlikeOnBothPaths() {
        for (double noise : new double[] {0, 0.2}) {
            var model = PopulationModel.builder()
                    .game(PriceCompetition.onLines().withPrices(7, 0.5))
                    .topology(Topologies.ring(10, 2))
                    .observing(Topologies.ring(10, 6))
                    .protocol(Protocols.winCooperateLoseDefect()
                            .withPayoffNoise(noise)
                            .withExperimentation(0.05));
            assertSameDistribution(model, 6, FastPathsTest::levels);
        }
    }

    @Test
    void roughPayoffsAreRescaledWhenAGameOutgrowsThem() {
        // Payoffs rise from about 1 to 10^8 as the higher strategies spread.
        var model = PopulationModel.builder()
                .game(Game.of(3, (own, opponents) -> Math.pow(100, opponents.count(2)) * (own == 1 ? -1 : 1) + own))
                .topology(Topologies.ring(12, 4))
                .initialStrategies(agent -> agent % 2)
                .protocol(Protocols.imitateBest().withPayoffNoise(1).withNoise(0.2));
        assertSameDistribution(model, 4, FastPathsTest::levels);
    }

    @Test
    @Tag("slow")
    void countsAloneGiveWhatAgentsGiveUnderEverySchedule() {
        RevisionProtocol sampled =
                Protocols.compare(Candidates.imitative(3), Matching.trials(1), Decision.best(TieBreaker.UNIFORM));
        for (Schedule schedule : List.of(
                Schedule.RANDOM_INDEPENDENT,
                Schedule.RANDOM_ORDER,
                Schedule.SYNCHRONOUS,
                Schedule.fixedNumber(4),
                Schedule.eachWithProbability(0.4))) {
            var model = PopulationModel.builder()
                    .game(MatrixGame.rockPaperScissors(2, 1))
                    .initial(4, 2, 1)
                    .schedule(schedule)
                    .protocol(sampled.withNoise(0.1));
            assertSameDistribution(model, 1, run -> 8 * run.count(0) + run.count(1));
        }
    }

    @Test
    void aMultinomialStepMovesAsItsAgentsWould() {
        var model = PopulationModel.builder()
                .game(MatrixGame.singleOptimumCoordination(3))
                .initial(500, 150, 50)
                .schedule(Schedule.eachWithProbability(0.8))
                .protocol(Protocols.bestExperiencedPayoff().withNoise(0.1));
        PopulationModel fast = model.build();
        assertThat(fast.start(RandomStreams.of(1)).engine().population().isCountsOnly())
                .isTrue();
        ToIntFunction<PopulationRun> outcome = run -> run.count(2) / 8;
        Fit.assertAlike(
                "a joint step",
                outcomes(fast, 1, 4_000, outcome),
                outcomes(model.build().plain(), 1, 4_000, outcome));
    }

    /** One round from a fixed state, millions of times, shows a bias of a part in a thousand in any agent's choice. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.15})
    @Tag("slow")
    void aQuickRoundOfALocalRuleMovesEachAgentAsTheRuleDoes(double noise) {
        int[] start = {0, 1, 2, 4, 2, 2, 3, 1};
        for (LocalRule rule : List.of(
                Protocols.imitateBest(),
                Protocols.imitateBest().adjusted(),
                Protocols.winCooperateLoseDefect().adjusted())) {
            var model = PopulationModel.builder()
                    .game(PriceCompetition.onLines().withPrices(5, 0.5))
                    .topology(Topologies.ring(8, 2))
                    .observing(Topologies.ring(8, 4))
                    .initialStrategies(agent -> start[agent])
                    .protocol(rule.withPayoffNoise(noise));
            Fit.assertAlike(
                    "one round",
                    oneRound(model.build(), start, 1),
                    oneRound(model.build().plain(), start, 2));
        }
    }

    @Test
    void totalsThatCancelStillTieInALargeCrowd() {
        // The first strategy earns 6,000 times 0.1 less 2,000 times 0.3, which is as much as the second.
        PopulationRun run = PopulationModel.builder()
                .game(MatrixGame.of(new double[][] {{0.1, -0.3}, {0, 0}}))
                .initial(6_001, 2_000)
                .protocol(Protocols.imitateBestNeighbour())
                .build()
                .start(RandomStreams.of(1));

        run.step();

        assertThat(run.count(0)).isEqualTo(6_001);
    }

    @Test
    void askingWhetherARunIsAbsorbedSavesNoDrawUnderTheAdjustedRule() {
        PopulationModel model = PopulationModel.builder()
                .game(Game.publicGoods(3, 1))
                .topology(Topologies.torus(4, 4, VON_NEUMANN))
                .schedule(Schedule.SYNCHRONOUS)
                .protocol(Protocols.imitateBest().adjusted())
                .build();
        for (int seed = 0; seed < 200; seed++) {
            assertThat(drawsAfterTenSteps(model, seed, true)).containsExactly(drawsAfterTenSteps(model, seed, false));
        }
    }

    /** A last step of nothing but noise shows how far the stream has got. */
    private static int[] drawsAfterTenSteps(PopulationModel model, int seed, boolean asking) {
        PopulationRun run = model.start(RandomStreams.of(seed));
        for (int step = 0; step < 10; step++) {
            var unused = asking && run.isAbsorbed();
            run.step();
        }
        run.switchTo(Protocols.fermi(1).withNoise(1));
        run.step();
        return IntStream.range(0, run.agents()).map(run::strategy).toArray();
    }

    private static long[] oneRound(PopulationModel model, int[] start, long seed) {
        PopulationRun run = model.start(RandomStreams.of(seed));

        long[] seen = new long[41];
        for (int round = 0; round < 1_000_000; round++) {
            Parts.reviseOnce(run);
            int outcome = 40;
            for (int agent = 0; agent < start.length; agent++) {
                int now = run.strategy(agent);
                if (now != start[agent]) {
                    outcome = 5 * agent + now;
                    run.setStrategy(agent, start[agent]);
                }
            }
            seen[outcome]++;
        }
        return seen;
    }

    private static int levels(PopulationRun run) {
        return IntStream.range(0, run.agents()).map(run::strategy).sum();
    }

    private static void assertSameDistribution(
            PopulationModel.Builder model, int steps, ToIntFunction<PopulationRun> outcome) {
        PopulationModel fast = model.build();
        Fit.assertAlike(
                fast.protocol() + " " + fast.design.setting().timing(),
                outcomes(fast, steps, RUNS, outcome),
                outcomes(model.build().plain(), steps, RUNS, outcome));
    }

    private static long[] outcomes(PopulationModel model, int steps, int runs, ToIntFunction<PopulationRun> outcome) {
        RandomStreams streams = RandomStreams.of(
                model.start(RandomStreams.of(1)).simulation.plan().taken().isEmpty() ? 2 : 1);
        long[] seen = new long[128];
        for (int i = 0; i < runs; i++) {
            PopulationRun run = model.start(streams);
            run.step(steps);
            seen[outcome.applyAsInt(run)]++;
        }
        return seen;
    }
}
