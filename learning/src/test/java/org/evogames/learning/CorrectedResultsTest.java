package org.evogames.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.evogames.core.learner.Learner;
import org.evogames.core.random.RandomStreams;
import org.evogames.games.Game;
import org.evogames.games.MatrixGame;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.world.Relinkings;
import org.evogames.spatial.Topologies;
import org.evogames.spatial.Topology;
import org.junit.jupiter.api.Test;

/** Cases in which rounding, an order or a short cut could decide a result, each held to a value that is known without the library. */
class CorrectedResultsTest {
    private static final MatrixGame DILEMMA = MatrixGame.prisonersDilemma(5, 3, 1, 0);

    @Test
    void qLearnersFavourNoStrategyOfRockPaperScissors() {
        PopulationRun run = PopulationModel.builder()
                .game(MatrixGame.rockPaperScissors(1, 1))
                .topology(Topologies.complete(30_000))
                .rematching(2)
                .learner(Learners.qLearning(0.1, 0, 0))
                .build()
                .start(RandomStreams.of(1));
        run.step(3);
        for (int strategy = 0; strategy < 3; strategy++) {
            assertThat(run.share(strategy)).isCloseTo(1.0 / 3, within(5 * Math.sqrt(2.0 / 9 / 30_000)));
        }
    }

    @Test
    void aGreedyStrategyStaysUntilItIsStrictlyBeaten() {
        PopulationRun run = PopulationModel.builder()
                .game(MatrixGame.of(4, (own, other) -> 0.3))
                .topology(Topologies.complete(20))
                .rematching(2)
                .learner(Learners.qLearning(0.1, 0, 0.5).withInitialValues(strategy -> 0.1 + 0.2))
                .build()
                .start(RandomStreams.of(1));
        QLearning.Values values = run.memory(QLearning.Values.class);
        int[] first =
                IntStream.range(0, 20).map(agent -> values.greedy(agent, 0)).toArray();
        run.step(200);
        assertThat(IntStream.range(0, 20).map(agent -> values.greedy(agent, 0)).toArray())
                .isEqualTo(first);
    }

    @Test
    void dividingAGameByTenChangesNoConvention() {
        for (Learner learner : List.of(
                Learners.adaptivePlay(15, 5).withNoise(0.1),
                Learners.fictitiousPlay().withNoise(0.8))) {
            List<Long> played = DoubleStream.of(1, 10)
                    .mapToObj(divisor -> {
                        PopulationRun run = PopulationModel.builder()
                                .game(MatrixGame.of(new double[][] {{3 / divisor, -2 / divisor}, {0, 0}}))
                                .topology(Topologies.complete(2))
                                .learner(learner)
                                .build()
                                .start(RandomStreams.of(1));
                        long history = 0;
                        for (int step = 0; step < 20_000; step++) {
                            run.step();
                            history = 31 * history + run.count(0);
                        }
                        return history;
                    })
                    .toList();
            assertThat(played.get(1)).isEqualTo(played.get(0));
        }
    }

    @Test
    void totalsThatCancelAmongAMillionAgentsStillTie() {
        // An agent on the second strategy faces 400,000 and 600,000, against whom both strategies earn 0.
        PopulationRun run = PopulationModel.builder()
                .game(MatrixGame.of(new double[][] {{0.1 + 0.2, -0.2}, {0, 0}}))
                .initial(400_000, 600_001)
                .schedule(Schedule.SYNCHRONOUS)
                .protocol(Protocols.bestResponse())
                .build()
                .start(RandomStreams.of(1));
        run.step();
        assertThat(run.count(0)).isCloseTo(300_000, within(5 * 388));
    }

    @Test
    void aGameInOneGroupIsNotDividedByTheDegree() {
        PopulationRun run = PopulationModel.builder()
                .game(Game.publicGoods(3, 1))
                .initial(50, 50)
                .averagePayoffs(true)
                .protocol(Protocols.fermi(1))
                .build()
                .start(RandomStreams.of(1));
        assertThat(run.payoff(0)).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void aRematchedRunIsNotAbsorbedWhileAnotherPartnerWouldChangeAChoice() {
        Game game = Game.byPlayer(
                2, (own, players) -> own == 0 ? 1 : players.role() == 1 && players.opponentRole(0) == 1 ? 2 : 0);
        PopulationRun run = PopulationModel.builder()
                .game(game)
                .role("majority", 90, Protocols.bestResponse())
                .role("minority", 10, Protocols.bestResponse())
                .rematching(2)
                .schedule(Schedule.SYNCHRONOUS)
                .build()
                .start(RandomStreams.of(1));
        SummaryStatistics share = new SummaryStatistics();
        for (int step = 0; step < 10_000; step++) {
            run.step();
            share.addValue(run.share("minority", 1));
            assertThat(run.isAbsorbed()).isFalse();
        }
        assertThat(share.getMean()).isCloseTo(9.0 / 99, within(5 * share.getStandardDeviation() / 100));
    }

    @Test
    void pairsGoOnBeingDrawnWhenNobodySwitchesAnyMore() {
        Game game = Game.byPlayer(1, (own, players) -> players.role() == 1 && players.opponentRole(0) == 1 ? 1 : 0);
        PopulationRun run = PopulationModel.builder()
                .game(game)
                .role("majority", 90, Protocols.fermi(1))
                .role("minority", 10, Protocols.fermi(1))
                .rematching(2)
                .build()
                .start(RandomStreams.of(1));
        SummaryStatistics payoff = new SummaryStatistics();
        for (int step = 0; step < 10_000; step++) {
            run.step(1);
            payoff.addValue(run.meanPayoff("minority"));
        }
        assertThat(payoff.getMean()).isCloseTo(9.0 / 99, within(5 * payoff.getStandardDeviation() / 100));
    }

    @Test
    void aTopologyWhoseLinksAreOneSidedIsRefusedWhereverItIsUsed() {
        Topology oneWay = new Topology() {
            @Override
            public int size() {
                return 4;
            }

            @Override
            public int degree(int node) {
                return 1;
            }

            @Override
            public int neighbour(int node, int index) {
                return (node + 1) % 4;
            }
        };
        for (var builder : List.of(
                PopulationModel.builder().topology(oneWay),
                PopulationModel.builder().initial(2, 2).observing(oneWay),
                PopulationModel.builder().topology(oneWay).relinking(0.5, Relinkings.meetStranger()))) {
            assertThatThrownBy(() -> builder.game(DILEMMA)
                            .protocol(Protocols.fermi(1))
                            .build()
                            .start(RandomStreams.of(1)))
                    .hasMessageContaining("node 1 does not list 0");
        }
    }

    @Test
    void aPartThatHasNoEffectGetsAWarning() {
        Supplier<PopulationModel.Builder> ring =
                () -> PopulationModel.builder().game(DILEMMA).topology(Topologies.ring(10, 2));
        assertThat(ring.get()
                        .learner(Learners.fictitiousPlay())
                        .protocol(Protocols.fermi(1))
                        .build()
                        .warnings())
                .singleElement()
                .asString()
                .contains("a learner and then a protocol");
        assertThat(ring.get()
                        .learner(Learners.qLearning(0.1, 0, 0)
                                .withLogit(1)
                                .withDecay(0.01)
                                .withNoise(0.1))
                        .build()
                        .warnings())
                .singleElement()
                .asString()
                .contains("withDecay has no effect");
        assertThat(ring.get()
                        .learner(Learners.qLearning(0.1, 0, 1).withLogit(1))
                        .build()
                        .warnings())
                .singleElement()
                .asString()
                .contains("withLogit has no effect");
        assertThat(ring.get()
                        .protocol(Protocols.fermi(1))
                        .relinking(0.1, Relinkings.decay(0.1))
                        .relinking(0.1, Relinkings.meetStranger())
                        .build()
                        .warnings())
                .singleElement()
                .asString()
                .contains("andThen");
        assertThat(ring.get()
                        .learner(Learners.qLearning(0.1, 0, 1).withDecay(0.01))
                        .build()
                        .warnings())
                .isEmpty();
    }

    @Test
    void theMemoryOfARoleNeedsItsName() {
        PopulationRun run = PopulationModel.builder()
                .game(DILEMMA)
                .role("old", 2, Learners.qLearning(0.1, 0, 0.1))
                .role("young", 2, Protocols.fermi(1))
                .build()
                .start(RandomStreams.of(1));
        assertThatThrownBy(() -> run.memory(QLearning.Values.class))
                .hasMessageContainingAll("name of a role", "[old, young]");
    }

    @Test
    void aClassLoaderThatServesNoResourcesIsToldWhyItCannotBeUsed() throws Exception {
        URL[] classes = {Shape.class.getProtectionDomain().getCodeSource().getLocation()};
        try (URLClassLoader bare = new URLClassLoader(classes, ClassLoader.getPlatformClassLoader()) {
            @Override
            public URL findResource(String name) {
                return null;
            }
        }) {
            Class<?> shape = bare.loadClass(Shape.class.getName());
            Object any = shape.getMethod("of", Object.class).invoke(null, 0);
            assertThatThrownBy(() -> shape.getMethod("create", Class.class, Class.class, Object[].class)
                            .invoke(any, Object.class, shape, new Object[0]))
                    .cause()
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContaining("does not offer");
        }
    }
}
