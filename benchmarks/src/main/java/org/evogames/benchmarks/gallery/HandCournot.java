package org.evogames.benchmarks.gallery;

import java.util.Arrays;

/** {@code Cournot}: firms 0 and 1 imitate, firms 2 and 3 learn, and all move at once. */
public final class HandCournot extends GrayPools {
    private static final int[] COSTS = {10, 12, 5, 8};

    private final int[] quantities = random.ints(4, 0, 64).toArray();
    private int total = Arrays.stream(quantities).sum();

    private HandCournot(long seed) {
        super(2, 6, 0.033, seed);
    }

    /** The mean quantity of the two imitators, who copy the learners and shape what those learn. */
    public static double run(int periods, long seed) {
        HandCournot market = new HandCournot(seed);
        int[] next = {0, 0, market.first(0), market.first(1)};
        for (int period = 1; period <= periods; period++) {
            next[0] = market.imitate(0);
            next[1] = market.imitate(1);
            System.arraycopy(next, 0, market.quantities, 0, 4);
            market.total = next[0] + next[1] + next[2] + next[3];
            next[2] = market.learn(0, period);
            next[3] = market.learn(1, period);
        }
        return (next[0] + next[1]) / 2.0;
    }

    private int imitate(int firm) {
        if (random.nextDouble() < 0.02) {
            return random.nextInt(64);
        }
        int own = quantities[firm];
        int choice = own;
        int best = profit(firm, own);
        int tied = 0;
        for (int other = 0; other < 4; other++) {
            int profit = profit(other, quantities[other]);
            if (profit > best) {
                best = profit;
                choice = quantities[other];
                tied = 1;
            } else if (profit == best && choice != own && (quantities[other] == own || random.nextInt(++tied) == 0)) {
                choice = quantities[other];
            }
        }
        return choice;
    }

    private int profit(int firm, int quantity) {
        return quantity * (Math.max(0, 100 - total + quantities[firm] - quantity) - COSTS[firm]);
    }

    @Override
    double score(int learner, int quantity) {
        return profit(2 + learner, quantity);
    }
}
