package org.evogames.core.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.ZipfDistribution;
import org.junit.jupiter.api.Test;
import umontreal.ssj.probdist.BetaDist;
import umontreal.ssj.probdist.Distribution;
import umontreal.ssj.probdist.HypoExponentialDist;
import umontreal.ssj.probdist.LogarithmicDist;
import umontreal.ssj.probdist.NormalInverseGaussianDist;
import umontreal.ssj.probdist.ParetoDist;
import umontreal.ssj.probdist.PoissonDist;
import umontreal.ssj.randvarmulti.DirichletGen;

class DistributionsTest {
    private static final int DRAWS = 4_000;

    @Test
    void drawsFromSsjHaveTheMomentsOfTheirFormulas() {
        assertMoments(new BetaDist(2, 3), 0.4, 0.04);
        assertMoments(new PoissonDist(1.8), 1.8, 1.8);
    }

    @Test
    void theDistributionsThatSsjCannotInvertAreDrawnToo() {
        double mean = 1 / Math.log(2);
        assertMoments(new LogarithmicDist(0.5), mean, 2 * mean - mean * mean);
        // With γ = √(α² − β²) = 4, the mean is μ + δβ / γ and the variance δα² / γ³.
        assertMoments(new NormalInverseGaussianDist(5, 3, 1, 2), 2.5, 50.0 / 64);
        assertMoments(new NormalInverseGaussianDist(50, 30, 0, 40), 30, 100.0 / 64);
    }

    @Test
    void aDistributionThatNeedsMatricesFindsTheirLibrary() {
        // The sum of two waits of rates 1 and 2 is below x with the probability (1 − exp(−x))².
        double uniform = Distributions.openUniform(stream(1));
        assertThat(Distributions.draw(new HypoExponentialDist(new double[] {1, 2}), stream(1)))
                .isCloseTo(-Math.log(1 - Math.sqrt(uniform)), within(1e-8));
    }

    @Test
    void drawsFromCommonsMathHaveTheMomentsOfTheirFormulas() {
        var gamma = new GammaDistribution(2, 3);
        assertMoments(random -> Distributions.draw(gamma, random), 6, 18);
        // The chances of 1, 2 and 3 are 6, 3 and 2 in 11.
        var zipf = new ZipfDistribution(3, 1);
        assertMoments(random -> Distributions.draw(zipf, random), 18.0 / 11, 72.0 / 121);
    }

    @Test
    void vectorsAreDrawnFromALentStream() {
        double[] shares = new double[3];
        assertMoments(
                random -> {
                    DirichletGen.nextPoint(Distributions.ssjStream(random), new double[] {2, 1, 2}, shares);
                    return shares[0];
                },
                0.4,
                0.04);
        double[][] covariances = {{1, 0.5}, {0.5, 2}};
        assertMoments(
                random -> Arrays.stream(new MultivariateNormalDistribution(
                                        Distributions.commonsGenerator(random), new double[] {1, 2}, covariances)
                                .sample())
                        .sum(),
                3,
                4);
    }

    @Test
    void aLentStreamDrawsWholeNumbersUpToBothEnds() {
        assertMoments(random -> Distributions.ssjStream(random).nextInt(-1, 1), 0, 2.0 / 3);
        assertMoments(
                random -> Distributions.ssjStream(random).nextInt(Integer.MIN_VALUE, Integer.MAX_VALUE) / 0x1p31,
                0,
                1.0 / 3);
    }

    @Test
    void aLentStreamCannotBeSeededAgain() {
        assertThatThrownBy(() -> Distributions.ssjStream(stream(1)).resetStartStream())
                .hasMessageContaining("cannot be seeded or reset");
        assertThatThrownBy(() -> Distributions.commonsGenerator(stream(1)).setSeed(1))
                .hasMessageContaining("cannot be seeded or reset");
    }

    @Test
    void theExtremeBitsOfAStreamGiveFiniteDraws() {
        for (int word : new int[] {0, -1}) {
            RandomSource stuck = new RandomSource(block -> Arrays.fill(block, word), UnaryOperator.identity());
            assertThat(Distributions.draw(new NormalDistribution(), stuck)).isBetween(-9.0, 9.0);
            assertThat(Distributions.draw(new LogarithmicDist(0.9), stuck)).isBetween(1, 10_000);
        }
    }

    @Test
    void threadsThatShareADistributionDrawWhatOneThreadDoes() {
        assertThat(LongStream.range(0, 2_000).parallel().mapToDouble(sharing()).toArray())
                .isEqualTo(LongStream.range(0, 2_000).mapToDouble(sharing()).toArray());
    }

    @Test
    void aDrawByAFormulaOrATableAllocatesNothing() {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        var pareto = new ParetoDist(2.5);
        var poisson = new PoissonDist(1.8);
        var normal = new NormalDistribution();
        RandomSource random = stream(1);
        long allocated = 0;
        // The first round loads the classes.
        for (int round = 0; round < 2; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int draw = 0; draw < DRAWS; draw++) {
                Distributions.draw(pareto, random);
                Distributions.draw(poisson, random);
                Distributions.draw(normal, random);
            }
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(allocated).isLessThan(DRAWS);
    }

    /** From a seed to a sum of draws, from distributions that all callers share. */
    private static LongToDoubleFunction sharing() {
        var ratio = new FDistribution(5, 9);
        var zipf = new ZipfDistribution(50, 1.2);
        var poisson = new PoissonDist(4);
        return seed -> {
            RandomSource random = stream(seed);
            return Distributions.draw(ratio, random)
                    + Distributions.draw(zipf, random)
                    + Distributions.draw(poisson, random);
        };
    }

    private static void assertMoments(Distribution distribution, double mean, double variance) {
        assertMoments(random -> Distributions.draw(distribution, random), mean, variance);
    }

    private static void assertMoments(ToDoubleFunction<RandomSource> draw, double mean, double variance) {
        RandomSource random = stream(1);
        double[] draws = DoubleStream.generate(() -> draw.applyAsDouble(random))
                .limit(DRAWS)
                .toArray();
        assertMean(draws, mean);
        assertMean(
                Arrays.stream(draws)
                        .map(value -> (value - mean) * (value - mean))
                        .toArray(),
                variance);
    }

    /** Within 4 standard errors. */
    private static void assertMean(double[] values, double expected) {
        double mean = Arrays.stream(values).sum() / DRAWS;
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        assertThat(mean).isCloseTo(expected, within(4 * Math.sqrt(squares) / DRAWS));
    }

    private static RandomSource stream(long seed) {
        return RandomStreams.of(seed).dynamics();
    }
}
