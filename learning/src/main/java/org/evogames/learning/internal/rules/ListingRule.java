package org.evogames.learning.internal.rules;

import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.choice.Choice;
import org.evogames.learning.internal.weights.Options;

/** A rule that lists candidates with their scores, and has a {@link Choice} draw one of them. */
public abstract class ListingRule extends Rule {
    final Choice choice;
    final Options options;
    final RandomSource random;

    ListingRule(Workspace work, Choice choice) {
        this.choice = choice;
        this.options = choice.options();
        this.random = work.random();
    }

    /**
     * Writes the chance that {@code agent} takes each strategy, up to a common factor, if the candidates and their scores are
     * certain. It tells whether they are, and draws nothing.
     */
    public boolean weigh(int agent, int own, double[] into) {
        return false;
    }

    /** Whether an agent who plays {@code own} for {@code score} is certain to keep it against one other candidate. */
    final boolean keepsAgainst(int own, double score, int other, double otherScore) {
        options.reset(own);
        options.add(own, score, 1);
        options.add(other, otherScore, 1);
        return choice.isCertain(2, own);
    }

    @Override
    public void tune(double value) {
        choice.tune(value);
    }
}
