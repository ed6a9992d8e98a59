package org.evogames.core.random;

import org.apache.commons.math3.random.BitsStreamGenerator;
import org.evogames.core.Require;
import umontreal.ssj.rng.RandomStream;

/** A run's stream as the generator that SSJ or Commons Math asks for. It keeps no numbers of its own between draws. */
@SuppressWarnings("serial") // A stream stays with its run, and is never serialised.
final class LentStream extends BitsStreamGenerator implements RandomStream {
    private final RandomSource random;

    LentStream(RandomSource random) {
        this.random = random;
    }

    @Override
    protected int next(int bits) {
        return random.nextInt() >>> (Integer.SIZE - bits);
    }

    /** SSJ's generators rely on never getting 0 or 1. */
    @Override
    public double nextDouble() {
        return Distributions.openUniform(random);
    }

    @Override
    public double nextGaussian() {
        return random.nextGaussian();
    }

    @Override
    public int nextInt(int least, int most) {
        return (int) (least + nextLong((long) Require.atLeast("most", most, least) - least + 1));
    }

    @Override
    public void nextArrayOfDouble(double[] into, int start, int count) {
        for (int index = start; index < start + count; index++) {
            into[index] = nextDouble();
        }
    }

    @Override
    public void nextArrayOfInt(int least, int most, int[] into, int start, int count) {
        for (int index = start; index < start + count; index++) {
            into[index] = nextInt(least, most);
        }
    }

    @Override
    public void setSeed(int seed) {
        throw seededByItsRun();
    }

    @Override
    public void setSeed(int[] seed) {
        throw seededByItsRun();
    }

    @Override
    public void setSeed(long seed) {
        throw seededByItsRun();
    }

    @Override
    public void resetStartStream() {
        throw seededByItsRun();
    }

    @Override
    public void resetStartSubstream() {
        throw seededByItsRun();
    }

    @Override
    public void resetNextSubstream() {
        throw seededByItsRun();
    }

    private static UnsupportedOperationException seededByItsRun() {
        return new UnsupportedOperationException(
                "a run's stream cannot be seeded or reset: the experiment's seed fixes it");
    }
}
