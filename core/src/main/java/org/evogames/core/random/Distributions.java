package org.evogames.core.random;

import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.ZipfDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import umontreal.ssj.probdist.DiscreteDistributionInt;
import umontreal.ssj.probdist.Distribution;
import umontreal.ssj.probdist.LogarithmicDist;
import umontreal.ssj.probdist.NormalInverseGaussianDist;
import umontreal.ssj.rng.RandomStream;

/**
 * Draws from the distributions of SSJ and Commons Math with a run's own random numbers.
 *
 * <pre>{@code
 * static final ParetoDist WEALTH = new ParetoDist(2.5);
 *
 * double wealth = Distributions.draw(WEALTH, random);
 * }</pre>
 *
 * <p>A {@code draw} inverts the distribution function at a uniform number from the stream. It never uses the generator that a
 * distribution of Commons Math holds, so one distribution can serve all runs on all threads, as long as nobody sets its
 * parameters. A draw allocates only what the library's inverse does, which is a solver where it has no formula.
 *
 * <p>A seed fixes the draws on one JDK and processor. Both libraries call {@link Math}, whose last bit may differ on another.
 */
public final class Distributions {
    private Distributions() {}

    /**
     * Draws from a distribution of SSJ.
     *
     * @param distribution any of {@code umontreal.ssj.probdist}, continuous or discrete
     * @param random the stream to draw with
     * @return the number drawn
     */
    public static double draw(Distribution distribution, RandomSource random) {
        if (distribution instanceof DiscreteDistributionInt whole) {
            return draw(whole, random);
        }
        return distribution instanceof NormalInverseGaussianDist mixture
                ? normalInverseGaussian(mixture, random)
                : distribution.inverseF(openUniform(random));
    }

    /**
     * Draws from a distribution of SSJ over whole numbers.
     *
     * @param distribution such as a {@code PoissonDist}
     * @param random the stream to draw with
     * @return the number drawn
     */
    public static int draw(DiscreteDistributionInt distribution, RandomSource random) {
        double uniform = openUniform(random);
        return distribution instanceof LogarithmicDist series
                ? logarithmic(series, uniform)
                : distribution.inverseFInt(uniform);
    }

    /**
     * Draws from a distribution of Commons Math over real numbers.
     *
     * @param distribution such as a {@code GammaDistribution}
     * @param random the stream to draw with
     * @return the number drawn, to the distribution's accuracy of inversion, which is 10^-9 by default
     */
    public static double draw(RealDistribution distribution, RandomSource random) {
        if (distribution instanceof FDistribution) {
            // Its inverse reads a variance that is cached on first use, with no lock of its own.
            synchronized (distribution) {
                distribution.getNumericalVariance();
            }
        }
        return distribution.inverseCumulativeProbability(openUniform(random));
    }

    /**
     * Draws from a distribution of Commons Math over whole numbers.
     *
     * @param distribution such as a {@code ZipfDistribution}
     * @param random the stream to draw with
     * @return the number drawn
     */
    public static int draw(IntegerDistribution distribution, RandomSource random) {
        if (distribution instanceof ZipfDistribution || distribution instanceof HypergeometricDistribution) {
            // Their inverses read moments that are cached on first use, with no lock of their own.
            synchronized (distribution) {
                distribution.getNumericalMean();
                distribution.getNumericalVariance();
            }
        }
        return distribution.inverseCumulativeProbability(openUniform(random));
    }

    /**
     * Lends a stream to SSJ, for what has no inverse, such as {@code DirichletGen.nextPoint}.
     *
     * @param random the stream, which every draw from the result advances
     * @return a view that cannot be reset. It belongs to the stream's run, and so does any generator that is built on it
     */
    public static RandomStream ssjStream(RandomSource random) {
        return new LentStream(random);
    }

    /**
     * Lends a stream to Commons Math, for what has no inverse, such as a {@code MultivariateNormalDistribution}.
     *
     * @param random the stream, which every draw from the result advances
     * @return a view that cannot be seeded. It belongs to the stream's run, and so does any distribution that is built on it
     */
    public static RandomGenerator commonsGenerator(RandomSource random) {
        return new LentStream(random);
    }

    /**
     * SSJ has no inverse of it. It is a normal number whose variance is inverse Gaussian. That variance is drawn as one of the
     * two roots of Michael, Schucany and Haas (1976), because SSJ's inverse for it fails where the variance varies little.
     */
    private static double normalInverseGaussian(NormalInverseGaussianDist mixture, RandomSource random) {
        double alpha = mixture.getAlpha();
        double beta = mixture.getBeta();
        double delta = mixture.getDelta();
        double mean = delta / StrictMath.sqrt(alpha * alpha - beta * beta);
        double normal = random.nextGaussian();
        double spread = mean * normal * normal / (2 * delta * delta);
        double ratio = 1 + spread + StrictMath.sqrt(spread * (2 + spread));
        double variance = random.chance(1 / (1 + ratio)) ? mean * ratio : mean / ratio;
        return mixture.getMu() + beta * variance + StrictMath.sqrt(variance) * random.nextGaussian();
    }

    /** SSJ has no inverse of it, so its probabilities are added up from 1 on. */
    private static int logarithmic(LogarithmicDist series, double uniform) {
        int value = 1;
        double probability = series.prob(1);
        for (double left = uniform; left > probability && probability >= Double.MIN_NORMAL; value++) {
            left -= probability;
            probability *= series.getTheta() * value / (value + 1);
        }
        return value;
    }

    /** A uniform number that is neither 0 nor 1, where an inverse may be infinite. */
    static double openUniform(RandomSource random) {
        return ((double) (random.nextLong() >>> 12) + 0.5) * 0x1p-52;
    }
}
