package org.evogames.core.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.evogames.core.Metric;
import org.evogames.core.Model;
import org.evogames.core.Run;
import org.evogames.core.experiment.internal.statistics.RunningSummary;
import org.evogames.core.experiment.internal.statistics.StoppingRule;
import org.evogames.core.random.RandomSource;
import org.evogames.core.random.RandomStreams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How often a 95% interval holds the true mean. With {@code -Dcoverage.samples=N} it prints the manual's table. */
class CoverageTest {
    private static final int SAMPLES = Integer.getInteger("coverage.samples", 1000);

    /** Laws of a metric, each with its mean and the width that is asked of its interval. */
    enum Law {
        NORMAL(5, 0.8, random -> 5 + random.nextGaussian()),
        BINARY(0.107, 0.05, random -> random.chance(0.107) ? 1 : 0),
        RARE_BINARY(0.01, 0.05, random -> random.chance(0.01) ? 1 : 0),
        RARE_JACKPOT(2, 4, random -> random.chance(0.02) ? 100 : 0),
        RARE_OF_ANY_SIZE(0.5, 0.5, random -> random.chance(0.05) ? -10 * StrictMath.log(1 - random.nextDouble()) : 0),
        EXPONENTIAL(1, 0.5, random -> -StrictMath.log(1 - random.nextDouble())),
        LOGNORMAL(StrictMath.exp(0.5), 0.5, random -> StrictMath.exp(random.nextGaussian()));

        final double mean;
        final double width;

        @SuppressWarnings("ImmutableEnumChecker") // It has no state.
        final ToDoubleFunction<RandomSource> draw;

        Law(double mean, double width, ToDoubleFunction<RandomSource> draw) {
            this.mean = mean;
            this.width = width;
            this.draw = draw;
        }

        boolean isCovered(Summary summary) {
            return summary.ciLow() <= mean && mean <= summary.ciHigh();
        }
    }

    /** The values are the tabulated ones: the chances at which a binomial tail is 2.5%. */
    @ParameterizedTest
    @CsvSource({
        "0, 10, 0, 0.3084971",
        "1, 10, 0.002528579, 0.4450161",
        "5, 10, 0.1870860, 0.8129140",
        "10, 10, 0.6915029, 1"
    })
    void zerosAndOnesGetClopperAndPearsonsInterval(int ones, int n, double low, double high) {
        Summary summary = Summary.of(
                IntStream.range(0, n).mapToDouble(i -> i < ones ? 1 : 0).toArray());
        assertThat(summary.ciLow()).isCloseTo(low, within(1e-7));
        assertThat(summary.ciHigh()).isCloseTo(high, within(1e-7));
    }

    @Test
    void soDoesARareOutcomeOfAnySizeAndSign() {
        Summary summary = Summary.of(7, 7, 7, 7, -93, 7, 7, 7, 7, 7);
        assertThat(summary.ciLow()).isCloseTo(7 - 44.50161, within(1e-5));
        assertThat(summary.ciHigh()).isCloseTo(7 - 0.2528579, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 10, 30, 200})
    void theExactCoverageOfZerosAndOnesIsNeverUnder95PerCent(int n) {
        List<Summary> byOnes = IntStream.rangeClosed(0, n)
                .mapToObj(ones -> Summary.of(
                        IntStream.range(0, n).mapToDouble(i -> i < ones ? 1 : 0).toArray()))
                .toList();
        for (double p : Experiment.range(0.001, 0.999, 0.002)) {
            var law = new BinomialDistribution(null, n, p);
            assertThat(IntStream.rangeClosed(0, n)
                            .filter(k -> byOnes.get(k).ciLow() <= p
                                    && p <= byOnes.get(k).ciHigh())
                            .mapToDouble(law::probability)
                            .sum())
                    .isGreaterThanOrEqualTo(0.95);
        }
    }

    @ParameterizedTest
    @EnumSource(Law.class)
    void addingRunsUntilItIsNarrowLeavesItsCoverage(Law law) {
        RandomSource random = RandomStreams.of(1).dynamics();
        Precision aim = new Precision("x", law.width, 100_000);
        int covered = 0;
        long runs = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            RunningSummary drawn = new RunningSummary();
            runs += StoppingRule.runsNeeded(
                    aim,
                    1,
                    new RunningSummary(),
                    DoubleStream.generate(() -> law.draw.applyAsDouble(random))
                            .peek(drawn::add)
                            .iterator());
            Summary summary = drawn.summary();
            assertThat(summary.ciHigh() - summary.ciLow()).isLessThanOrEqualTo(law.width);
            covered += law.isCovered(summary) ? 1 : 0;
        }
        if (Integer.getInteger("coverage.samples") != null) {
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.1f, %.1f and %.1f%% at 10, 100 and 1000 runs; %.1f%% until narrow, after %d%n",
                    law,
                    fixedCoverage(law, 10),
                    fixedCoverage(law, 100),
                    fixedCoverage(law, 1000),
                    100.0 * covered / SAMPLES,
                    runs / SAMPLES);
        }
        // The manual owns to a shortfall under the heaviest tail. Three standard errors give a false alarm once in 700.
        double stated = law == Law.LOGNORMAL ? 0.94 : 0.95;
        assertThat((double) covered / SAMPLES).isGreaterThan(stated - 3 * Math.sqrt(stated * (1 - stated) / SAMPLES));
    }

    @Test
    void anExperimentDoesNotStopAtRunsThatAgreeByLuck() {
        Model<Run> coin = Model.of(
                streams -> new Walks.Walk(streams.dynamics(), 0, 1, 0),
                List.of(new Metric<>("hit", run -> ((Walks.Walk) run).x > 1.2426 ? 1 : 0)));
        for (int seed = 0; seed < 20; seed++) {
            Summary hit = Experiment.of(coin)
                    .steps(1)
                    .seed(seed)
                    .threads(1)
                    .runsUntilNarrow("hit", 0.05, 10_000)
                    .run()
                    .summary("hit");
            // The normal approximation asks for 587 runs.
            assertThat(hit.n()).isBetween(400L, 1500L);
        }
    }

    @Test
    void aMetricThatNeverVariesOrIsStillTooSkewedEndsWithAWarning() {
        List<String> warnings = new ArrayList<>();
        Experiment base = Experiment.of(new Walks()).steps(1).listener(Folders.hearing(warnings::add));
        assertThat(base.set("sd", 0)
                        .set("drift", 5)
                        .runsUntilNarrow("x", 1, 10_000)
                        .run()
                        .summary("x"))
                .isEqualTo(new Summary(388, 5, 0, 5, 5));
        Model<Walks.Walk> spiky = Model.of(
                streams -> new Walks.Walk(streams.dynamics(), 0, 1, 0),
                List.of(new Metric<>("x8", walk -> StrictMath.pow(walk.x, 8))));
        Experiment.of(spiky)
                .steps(1)
                .listener(Folders.hearing(warnings::add))
                .runsUntilNarrow("x8", 1e9, 30)
                .run();
        assertThat(warnings)
                .satisfiesExactly(
                        first -> assertThat(first).contains("only one value"),
                        second -> assertThat(second).contains("few extreme runs"));
    }

    private static double fixedCoverage(Law law, int n) {
        RandomSource random = RandomStreams.of(n).dynamics();
        return 100.0
                * (double) IntStream.range(0, SAMPLES)
                        .filter(sample ->
                                law.isCovered(Summary.of(DoubleStream.generate(() -> law.draw.applyAsDouble(random))
                                        .limit(n)
                                        .toArray())))
                        .count()
                / SAMPLES;
    }
}
