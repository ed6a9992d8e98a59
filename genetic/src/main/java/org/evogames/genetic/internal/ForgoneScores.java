package org.evogames.genetic.internal;

import java.util.Arrays;
import java.util.Objects;
import org.evogames.core.internal.Ties;
import org.evogames.core.learner.Outcome;
import org.jspecify.annotations.Nullable;

/** What each strategy would have earned in a learner's latest outcome, with payoffs that tie made exactly equal. */
public final class ForgoneScores {
    /** The strategies from whose payoffs the size of a game without a matrix is judged. */
    private static final int SAMPLE = 5;

    private final TiedScores tied = new TiedScores(0);
    private final double[] sample;
    private final int strategies;
    private @Nullable Outcome outcome;

    /** Whether {@link #tied} belongs to this outcome. A pool of one string asks for no score, and so costs nothing. */
    private boolean started;

    public ForgoneScores(int strategies) {
        this.strategies = strategies;
        this.sample = new double[Math.min(SAMPLE, strategies)];
    }

    /** Turns to another outcome. */
    public void read(Outcome latest) {
        outcome = latest;
        started = false;
    }

    /** The score of {@code strategy}. One that is not finite is passed on as it is. */
    public double of(int strategy) {
        Outcome latest = Objects.requireNonNull(outcome);
        if (!started) {
            tied.restart(unit(latest));
            started = true;
        }
        double payoff = latest.forgonePayoff(strategy);
        return Double.isFinite(payoff) ? tied.level(payoff) : payoff;
    }

    private double unit(Outcome latest) {
        if (!Double.isNaN(latest.lowestPayoff())) {
            return Math.max(Math.abs(latest.lowestPayoff()), Math.abs(latest.highestPayoff()));
        }
        Arrays.setAll(sample, i -> latest.forgonePayoff(i * (strategies - 1) / Math.max(1, sample.length - 1)));
        return Ties.unitOf(sample);
    }
}
