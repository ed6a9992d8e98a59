package org.evogames.learning.internal.scores;

import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.internal.protocol.Scoring;
import org.evogames.learning.internal.state.Population;
import org.jspecify.annotations.Nullable;

/** Gives the candidates of a comparison their scores, as a {@link Scoring} defines them. Each kind is copied for each {@link Shape}. */
public abstract class Scores {
    Scores() {}

    /**
     * Returns the scores by {@code scoring}.
     *
     * @param known keeps what imitative candidates have sampled, so that one who is looked at twice in a revision or a joint round shows one score; null if none can be
     */
    public static Scores of(
            Scoring scoring,
            Population population,
            Payoffs payoffs,
            @Nullable IntDoubleMap known,
            RandomSource random,
            Shape shape) {
        return scoring.trials() > 0
                ? shape.create(Scores.class, SampledScores.class, population, payoffs, scoring, known, random)
                : shape.create(
                        Scores.class, EarnedScores.class, population, payoffs, scoring.divides(population.setting()));
    }

    /** Comes before the single scores of each revision, so that samples are drawn afresh. */
    public void beginRevision() {}

    /** The score of an imitative candidate: an {@code agent} with the {@code strategy} that it plays. */
    public abstract double ofAgent(int agent, int strategy);

    /** The score of a direct candidate: a strategy to which {@code agent} might switch from {@code own}. */
    public abstract double ofStrategy(int agent, int own, int candidate);

    /** Writes the scores of all strategies as direct candidates. */
    public abstract void ofAllStrategies(int agent, int own, double[] into);

    /** Writes the least score that {@code own} could get, and the greatest that each other strategy could. It draws nothing. */
    public abstract void leastFavouring(int agent, int own, double[] into);
}
