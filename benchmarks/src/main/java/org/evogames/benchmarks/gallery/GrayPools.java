package org.evogames.benchmarks.gallery;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.evogames.benchmarks.byhand.HandOffspring;

/** Pools of Gray-coded strings under the multi-agent genetic algorithm. Only the entrants of tournaments are scored. */
abstract class GrayPools {
    private static final int POOL = HandOffspring.POOL;

    final SplittableRandom random;
    private final HandOffspring offspring;
    private final long[][] pools;
    private final double[] fitness = new double[POOL];

    GrayPools(int agents, int bits, double mutation, long seed) {
        random = new SplittableRandom(seed);
        offspring = new HandOffspring(bits, mutation, random);
        pools = new long[agents][];
        Arrays.setAll(pools, agent -> random.longs(POOL, 0, 1L << bits).toArray());
    }

    /** What {@code agent} would have earned with the string that stands for {@code number}. */
    abstract double score(int agent, int number);

    /** The number that the agent plays before it has learnt anything. */
    final int first(int agent) {
        return decode(pools[agent][random.nextInt(POOL)]);
    }

    /** Breeds and selects the agent's pool, and returns the number that it plays next. */
    final int learn(int agent, int period) {
        long[] pool = pools[agent];
        int size = offspring.breed(pool);
        int best = 0;
        for (int place = 0; place < POOL; place++) {
            fitness[place] = Double.NEGATIVE_INFINITY;
            for (int round = 0; round < 3; round++) {
                long entrant = offspring.candidates[random.nextInt(size)];
                double score = score(agent, decode(entrant));
                if (score > fitness[place]) {
                    fitness[place] = score;
                    pool[place] = entrant;
                }
            }
            best = fitness[place] > fitness[best] ? place : best;
        }
        if (random.nextDouble() >= (period < 50 ? 0.5 : 0.8)) {
            best = random.nextInt(POOL);
            for (int round = 1; round < 3; round++) {
                int rival = random.nextInt(POOL);
                best = fitness[rival] > fitness[best] ? rival : best;
            }
        }
        return decode(pool[best]);
    }

    /** The number that a string of up to 16 bits stands for. */
    private static int decode(long string) {
        int number = (int) (string ^ (string >> 1));
        number ^= number >> 2;
        number ^= number >> 4;
        return number ^ (number >> 8);
    }
}
