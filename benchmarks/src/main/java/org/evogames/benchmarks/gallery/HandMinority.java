package org.evogames.benchmarks.gallery;

import java.util.Arrays;
import java.util.SplittableRandom;

/** {@code MinorityGame}. */
public final class HandMinority {
    private static final int AGENTS = 101;

    private HandMinority() {}

    /** The volatility of the last round. */
    public static double run(int memory, int steps, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[][] tables = new int[2 * AGENTS][];
        Arrays.setAll(tables, table -> random.ints(1L << memory, 0, 2).toArray());
        int[] leads = new int[AGENTS];
        int history = 0;
        int ones = 0;
        for (int step = 0; step < steps; step++) {
            ones = 0;
            for (int agent = 0; agent < AGENTS; agent++) {
                int lead = leads[agent];
                ones += tables[2 * agent + (lead == 0 ? random.nextInt(2) : lead > 0 ? 0 : 1)][history];
            }
            int winner = 2 * ones < AGENTS ? 1 : 0;
            for (int agent = 0; agent < AGENTS; agent++) {
                leads[agent] += (tables[2 * agent + 1][history] ^ winner) - (tables[2 * agent][history] ^ winner);
            }
            history = (2 * history + winner) % (1 << memory);
        }
        return Math.pow(2 * ones - AGENTS, 2) / AGENTS;
    }
}
