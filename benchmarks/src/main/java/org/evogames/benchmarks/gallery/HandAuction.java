package org.evogames.benchmarks.gallery;

import java.util.Arrays;

/** {@code FirstPriceAuction}. The payoff is costly, so a bidder scores each string at most once in a period. */
public final class HandAuction extends GrayPools {
    private static final int BIDDERS = 3;
    private static final int VALUES = 100;

    private final double[] known = new double[1024];
    private double[] played = new double[BIDDERS];

    private HandAuction(long seed) {
        super(BIDDERS, 10, 0.5, seed);
    }

    /** The mean share of its value that a bidder bids. */
    public static double run(int periods, long seed) {
        HandAuction auction = new HandAuction(seed);
        Arrays.setAll(auction.played, bidder -> share(auction.first(bidder)));
        double[] next = new double[BIDDERS];
        for (int period = 1; period <= periods; period++) {
            for (int bidder = 0; bidder < BIDDERS; bidder++) {
                Arrays.fill(auction.known, -1);
                next[bidder] = share(auction.learn(bidder, period));
            }
            double[] last = auction.played;
            auction.played = next;
            next = last;
        }
        return Arrays.stream(auction.played).average().orElseThrow();
    }

    private static double share(int number) {
        return 0.01 + 0.99 * number / 1023;
    }

    @Override
    double score(int bidder, int number) {
        if (known[number] < 0) {
            double share = share(number);
            double one = share / played[(bidder + 1) % BIDDERS];
            double other = share / played[(bidder + 2) % BIDDERS];
            double won = 0;
            for (int i = 0; i < VALUES; i++) {
                double value = (i + 0.5) / VALUES;
                won += Math.min(1, one * value) * Math.min(1, other * value) * value;
            }
            known[number] = won * (1 - share) / VALUES;
        }
        return known[number];
    }
}
