package org.evogames.benchmarks.byhand;

import java.util.SplittableRandom;

/** The multi-agent genetic algorithm in the cobweb market at its defaults, with the market summed once a period. */
public final class HandCobweb {
    private static final int POOL = HandOffspring.POOL;

    private final double unit;
    private final SplittableRandom random;
    private final long[][] pools;
    private final double[] played;
    private final HandOffspring offspring;
    private final double[] fitness;
    private final double[] poolFitness = new double[POOL];

    private HandCobweb(int firms, int bits, long seed) {
        this.unit = 100 / (0.02 * firms) / (double) ((1L << bits) - 1);
        this.random = new SplittableRandom(seed);
        this.offspring = new HandOffspring(bits, 0.033, random);
        this.fitness = new double[offspring.candidates.length];
        this.pools = new long[firms][POOL];
        this.played = new double[firms];
        for (int firm = 0; firm < firms; firm++) {
            for (int i = 0; i < POOL; i++) {
                pools[firm][i] = random.nextLong() >>> (64 - bits);
            }
            played[firm] = unit * (double) pools[firm][random.nextInt(POOL)];
        }
    }

    /** The price after so many periods. */
    public static double run(int firms, int bits, int periods, long seed) {
        HandCobweb market = new HandCobweb(firms, bits, seed);
        for (int period = 1; period <= periods; period++) {
            double supply = market.supply();
            for (int firm = 0; firm < firms; firm++) {
                market.learn(firm, supply - market.played[firm], period < 50 ? 0.5 : 0.8);
            }
        }
        return Math.max(0, 100 - 0.02 * market.supply());
    }

    private double supply() {
        double total = 0;
        for (double quantity : played) {
            total += quantity;
        }
        return total;
    }

    private void learn(int firm, double others, double greed) {
        long[] pool = pools[firm];
        long[] candidates = offspring.candidates;
        int size = offspring.breed(pool);
        for (int i = 0; i < size; i++) {
            double quantity = unit * (double) candidates[i];
            fitness[i] = (Math.max(0, 100 - 0.02 * (others + quantity)) - 3 - 0.5 * pools.length * quantity) * quantity;
        }
        int best = 0;
        for (int i = 0; i < POOL; i++) {
            int winner = tournament(fitness, size);
            pool[i] = candidates[winner];
            poolFitness[i] = fitness[winner];
            best = poolFitness[i] > poolFitness[best] ? i : best;
        }
        played[firm] = unit * (double) pool[random.nextDouble() < greed ? best : tournament(poolFitness, POOL)];
    }

    private int tournament(double[] scores, int size) {
        int winner = random.nextInt(size);
        for (int round = 1; round < 3; round++) {
            int rival = random.nextInt(size);
            winner = scores[rival] > scores[winner] ? rival : winner;
        }
        return winner;
    }
}
