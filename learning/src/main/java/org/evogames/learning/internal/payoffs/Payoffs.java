package org.evogames.learning.internal.payoffs;

import org.evogames.learning.internal.jit.Shape;

/**
 * What the agents of a population earn, as totals or averages, whichever the setting asks for. The kinds in this package work
 * every payoff out from the game when it is asked for. The short cuts add kinds that keep payoffs between revisions, and those
 * must be told of every switch and every change of a link. Each kind is copied for each {@link Shape}.
 */
public abstract class Payoffs {
    private boolean following = true;

    /** What {@code agent} earns with {@code own}, its present strategy. The commonest kinds repeat this, so that their call has one target. */
    public double of(int agent, int own) {
        return forgone(agent, own, own);
    }

    /** What {@code agent}, which plays {@code own}, would earn if it alone switched to {@code alternative}. */
    public abstract double forgone(int agent, int own, int alternative);

    /** Writes the forgone payoff of each of so many {@code strategies}, to within a tie. */
    public void forgoneAll(int agent, int own, int strategies, double[] into) {
        for (int strategy = 0; strategy < strategies; strategy++) {
            into[strategy] = forgone(agent, own, strategy);
        }
    }

    /** What {@code agent} would earn with {@code strategy} in one game against {@code other}, in a pairwise game with no matrix. */
    public double against(int agent, int strategy, int other) {
        throw new UnsupportedOperationException("these payoffs come from a matrix, or are no sums over pairs");
    }

    /** Returns what a game gave, or throws if that is not finite. */
    public static double checked(double payoff) {
        if (!Double.isFinite(payoff)) {
            throw notFinite(payoff);
        }
        return payoff;
    }

    private static IllegalStateException notFinite(double payoff) {
        return new IllegalStateException("the game gave the payoff " + payoff + ", but payoffs must be finite");
    }

    // The rest matters only to the kinds that keep payoffs.

    /** Learns that {@code agent} has switched its strategy. Call this only while the payoffs {@link #isFollowing}. */
    public void moved(int agent, int from, int to) {}

    /** Learns, likewise, that the link between the two was added, if {@code change} is 1, or cut, if it is -1. */
    public void relinked(int one, int other, int change) {
        refresh();
    }

    /** Begins afresh from the strategies as they are, after switches that it was not told of. */
    public void refresh() {}

    /** The number of simultaneous switches beyond which {@link #refresh} costs less than following each. */
    public int movesWorthFollowing() {
        return 0;
    }

    /** Whether reading a payoff costs so little that a branch to avoid the read would cost more. */
    public boolean isAtHand() {
        return false;
    }

    /** Whether these payoffs want to be told of switches. */
    public final boolean isFollowing() {
        return following;
    }

    /** Stops following switches while nobody reads payoffs, or starts again. */
    public final void follow(boolean wanted) {
        if (wanted && !following) {
            refresh();
        }
        following = wanted;
    }
}
