package org.evogames.benchmarks.gallery;

import java.util.Arrays;
import java.util.SplittableRandom;

/** {@code PrivateReputations}, with a row of views for each agent, where 1 is good. */
public final class HandReputations {
    private static final int AGENTS = 50;

    private HandReputations() {}

    /** The share of all views that are good, under stern judging or else simple standing. */
    public static double run(boolean stern, int steps, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[][] views = new int[AGENTS][AGENTS];
        Arrays.stream(views).forEach(own -> Arrays.fill(own, 1));
        for (int donation = steps * AGENTS; donation > 0; donation--) {
            int donor = random.nextInt(AGENTS);
            int recipient = Draws.another(donor, AGENTS, random);
            int helps = views[donor][recipient];
            for (int[] own : views) {
                if (random.nextDouble() < 0.9) {
                    int seen = random.nextDouble() < 0.05 ? 1 - helps : helps;
                    own[donor] = stern ? 1 - (seen ^ own[recipient]) : seen | (1 - own[recipient]);
                }
            }
        }
        return Arrays.stream(views).flatMapToInt(Arrays::stream).average().orElseThrow();
    }
}
