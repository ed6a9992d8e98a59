package org.evogames.examples.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.evogames.core.ModelFamily;
import org.evogames.core.experiment.Experiment;
import org.evogames.core.experiment.Summary;
import org.evogames.core.random.Generator;
import org.evogames.core.random.RandomSource;
import org.evogames.examples.plain.PlainCoordination;
import org.evogames.examples.plain.PlainFermi;
import org.evogames.examples.plain.PlainPricing;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The composed population models against plain implementations, within four standard errors of the difference. */
@Tag("slow")
class PlainOraclesTest {
    private static final int RUNS = 1_000;

    @ParameterizedTest
    @CsvSource({"circle,2,1.5", "circle,6,1.5", "torus-a,8,1.15", "torus-b,4,0.6"})
    void pricingMovesAsThePlainFirmsDo(String market, int neighbours, double collusive) {
        for (String rule : new String[] {"imitate-best", "imitate-best-adjusted", "wcld", "wcld-adjusted"}) {
            for (double noise : new double[] {0, 0.2}) {
                boolean cartel = rule.endsWith("adjusted");
                Map<String, ?> point = Map.of(
                        "market",
                        market,
                        "firms",
                        25,
                        "neighbours",
                        neighbours,
                        "rule",
                        rule,
                        "noise",
                        noise,
                        "experimentation",
                        0.02,
                        "agreement",
                        cartel);
                assertAlike(new Pricing(), point, 6, "mean_payoff", random -> {
                    PlainPricing plain = new PlainPricing(market, 25, neighbours, rule, noise, 0.02, random);
                    if (cartel) {
                        plain.agree(collusive);
                    }
                    plain.play(6 * 25);
                    return plain.meanProfit();
                });
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"random-independent", "random-order", "synchronous"})
    void coordinationMovesAsThePlainAgentsDo(String updating) {
        int[] initial = {500, 60, 40};
        assertAlike(
                new Coordination(),
                Map.of("initial", initial, "noise", 0.05, "updating", updating),
                3,
                "optimal_share",
                random -> {
                    PlainCoordination plain = new PlainCoordination(initial, 0.05, updating, random);
                    IntStream.range(0, 3).forEach(tick -> plain.tick());
                    return plain.share(2);
                });
    }

    @Test
    void theFermiDilemmaMovesAsThePlainLoopDoes() {
        double[][] payoffs = {{1, 0}, {1.02, 0}};
        assertAlike(
                new GameFamily(),
                Map.of("payoffs", payoffs, "topology", "torus", "agents", 400, "selection", 10),
                8,
                "share_1",
                random -> {
                    PlainFermi plain = new PlainFermi(20, payoffs, 10, random);
                    IntStream.range(0, 8).forEach(tick -> plain.tick());
                    return plain.share(0);
                });
    }

    private static void assertAlike(
            ModelFamily family, Map<String, ?> point, int steps, String metric, ToDoubleFunction<RandomSource> plain) {
        Summary ours = Experiment.of(family)
                .points(List.of(point))
                .steps(steps)
                .runs(RUNS)
                .seed(1)
                .run()
                .summary(metric);
        RandomSource random = Generator.LFSR113.source(2);
        Summary theirs = Summary.of(IntStream.range(0, RUNS)
                .mapToDouble(run -> plain.applyAsDouble(random))
                .toArray());
        assertThat(ours.mean())
                .as("%s", point)
                .isCloseTo(theirs.mean(), within(4 * Math.hypot(ours.sd(), theirs.sd()) / Math.sqrt(RUNS)));
    }
}
