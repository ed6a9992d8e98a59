package org.evogames.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.evogames.core.InvalidInputException;
import org.evogames.core.learner.Learner;
import org.evogames.core.random.RandomStreams;
import org.evogames.games.Game;
import org.evogames.games.MatrixGame;
import org.evogames.games.StrategyGrid;
import org.evogames.learning.traits.Trait;
import org.evogames.learning.world.Rate;
import org.evogames.spatial.Topologies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Rates of protocols and learners that depend on the agent. */
class RatesTest {
    private static final Trait.Real OWN = Trait.real("own", 0, 1);
    private static final Game GAME = MatrixGame.of(new double[][] {{3, 0, 1}, {4, 1, 0}, {0, 2, 2}})
            .withGrid(new StrategyGrid("level", 0, 2, 3));

    private static PopulationModel.Builder ring() {
        return PopulationModel.builder().game(GAME).topology(Topologies.ring(30, 4));
    }

    /** Every place that takes a rate. */
    static Stream<Function<Rate, PopulationModel.Builder>> places() {
        Rate half = Rate.constant(0.5);
        Stream<Function<Rate, RevisionProtocol>> protocols = Stream.of(
                Protocols::fermi,
                Protocols::logit,
                Protocols::deathBirth,
                Protocols::birthDeath,
                rate -> Protocols.bestResponse().withNoise(rate),
                rate -> Protocols.fermi(1).withExperimentation(rate),
                rate -> Protocols.imitateBest().withPayoffNoise(rate),
                rate -> Protocols.compare(Candidates.imitative(3), Matching.trials(2), Decision.logit(rate)));
        Stream<Function<Rate, Learner>> learners = Stream.of(
                rate -> Learners.rothErev(rate, half),
                rate -> Learners.rothErev(half, rate),
                rate -> Learners.experienceWeighted(rate, half, half, half),
                rate -> Learners.experienceWeighted(half, rate, half, half),
                rate -> Learners.experienceWeighted(half, half, rate, half),
                rate -> Learners.experienceWeighted(half, half, half, rate),
                rate -> Learners.bushMosteller(rate, half, half),
                rate -> Learners.bushMosteller(half, rate, Rate.constant(0)),
                rate -> Learners.bushMosteller(half, half, rate),
                rate -> Learners.qLearning(rate, half, half),
                rate -> Learners.qLearning(half, rate, half),
                rate -> Learners.qLearning(half, half, rate),
                rate -> Learners.qLearning(0.5, 0.5, 0).withLogit(rate),
                rate -> Learners.withNoise(Learners.fictitiousPlay(), rate));
        return Stream.concat(
                protocols.map(place -> place.andThen(
                        protocol -> ring().schedule(Schedule.RANDOM_INDEPENDENT).protocol(protocol))),
                learners.map(place -> place.andThen(learner -> ring().learner(learner))));
    }

    private static double[] shares(PopulationModel.Builder builder, long seed) {
        PopulationModel model = builder.build().plain();
        return IntStream.range(0, 400)
                .mapToDouble(replicate -> {
                    PopulationRun run = model.start(RandomStreams.of(1000 * seed + replicate));
                    run.step(6);
                    return run.share(1);
                })
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("places")
    void aRateThatAllShareActsAsTheNumber(Function<Rate, PopulationModel.Builder> place) {
        for (double value : new double[] {0.05, 0.9}) {
            double[] fixed = shares(place.apply(Rate.constant(value)), 1);
            double[] read = shares(
                    place.apply(agent -> agent.get(OWN)).traits(OWN).initial((agent, random) -> agent.set(OWN, value)),
                    2);
            double error = Math.sqrt((StatUtils.variance(fixed) + StatUtils.variance(read)) / fixed.length);
            assertThat(StatUtils.mean(read)).isCloseTo(StatUtils.mean(fixed), within(4.5 * error));
        }
    }

    @ParameterizedTest
    @MethodSource("places")
    void aRateThatIsNoNumberFailsTheRun(Function<Rate, PopulationModel.Builder> place) {
        PopulationRun run = place.apply(agent -> Double.NaN).build().start(RandomStreams.of(1));
        assertThatThrownBy(() -> run.step(20)).hasMessageContaining("NaN").hasMessageContaining("agent");
    }

    @Test
    void eachAgentChoosesByItsOwnSelectionAtItsOwnStep() {
        DoubleFunction<Double> logit = selection -> 1 / (1 + Math.exp(-selection));
        PopulationRun run = PopulationModel.builder()
                .game(MatrixGame.of(new double[][] {{0, 0}, {1, 1}}))
                .averagePayoffs(true)
                .topology(Topologies.ring(40_000, 2))
                .schedule(Schedule.SYNCHRONOUS)
                .protocol(Protocols.logit(agent -> agent.index() % 2 * (1.0 + agent.steps())))
                .build()
                .start(RandomStreams.of(1));
        for (int step = 1; step <= 3; step++) {
            run.step();
            for (int odd = 0; odd < 2; odd++) {
                int first = odd;
                double share = IntStream.range(0, 20_000)
                        .map(i -> run.strategy(2 * i + first))
                        .average()
                        .orElseThrow();
                assertThat(share).isCloseTo(logit.apply(odd * step), within(0.015));
            }
        }
    }

    @Test
    void aRunWhoseNoiseComesLaterIsNotAbsorbedAndHasNoTheory() {
        PopulationModel model = PopulationModel.builder()
                .game(GAME)
                .initial(30, 0, 0)
                .protocol(Protocols.fermi(1).withNoise(agent -> agent.steps() < 50 ? 0 : 1))
                .build();
        PopulationRun run = model.start(RandomStreams.of(1));
        run.step(50);
        assertThat(run.count(0)).isEqualTo(30);
        assertThat(run.isAbsorbed()).isFalse();
        run.step();
        assertThat(run.count(0)).isLessThan(25);
        assertThatThrownBy(() -> MeanDynamic.of(model))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("rate");
    }
}
