package org.evogames.learning.internal.rules;

import java.lang.invoke.MethodHandles;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.protocol.Comparison;
import org.evogames.learning.internal.scores.DistinctDraws;
import org.evogames.learning.internal.scores.Scores;
import org.evogames.learning.internal.weights.Weighting;

/** Chooses among strategies, each scored as if the agent had switched to it: best response, logit and best experienced payoff. */
final class DirectRule extends ListingRule {
    private static final int FEW_STRATEGIES = Shape.constantOf(MethodHandles.lookup(), Integer.class, 0);

    private final Scores scores;
    private final DistinctDraws sample = new DistinctDraws();
    private final int strategies;
    /** How many strategies besides its own an agent considers. */
    private final int others;

    private final boolean sampled;
    /** Whether every strategy is a candidate, and their order does not matter to the choice. */
    private final boolean all;

    private final double[] bounds;

    DirectRule(Workspace work, Comparison protocol) {
        super(work, work.choice(protocol.weighting(), false));
        this.scores = work.scores(protocol.scoring(), false);
        this.strategies = work.population().counts().length;
        this.others = protocol.candidates().count() - 1;
        this.sampled = protocol.scoring().trials() > 0;
        this.all = others >= strategies - 1 && !(protocol.weighting() instanceof Weighting.Linear);
        this.bounds = new double[all ? 0 : strategies];
        options.reserve(strategies);
        for (int strategy = 0; strategy < strategies; strategy++) {
            options.strategies()[strategy] = strategy;
        }
    }

    @Override
    public int revise(int agent, int own) {
        if (all) {
            scores.ofAllStrategies(agent, own, options.payoffs());
            return choice.choose(FEW_STRATEGIES > 0 ? FEW_STRATEGIES : strategies, own, random.nextLong());
        }
        int size = 1 + sample.draw(others, strategies - 1, false, random);
        int[] drawn = sample.drawn();
        int[] listed = options.strategies();
        scores.beginRevision();
        for (int i = 0; i < size; i++) {
            // The draws number the other strategies, so those from the agent's own on move up by one.
            listed[i] = i == 0 ? own : drawn[i - 1] + ((own - 1 - drawn[i - 1]) >>> 31);
            options.payoffs()[i] = scores.ofStrategy(agent, own, listed[i]);
        }
        return choice.choose(size, own, random.nextLong());
    }

    @Override
    public boolean weigh(int agent, int own, double[] into) {
        if (all && !sampled) {
            scores.ofAllStrategies(agent, own, options.payoffs());
            choice.weigh(strategies, own, into);
        }
        return all && !sampled;
    }

    /** An agent who stays when its strategy scores worst and all others score best stays whatever it samples. */
    @Override
    public boolean isSettled(int agent, int own) {
        if (!choice.canBeCertain()) {
            return false;
        }
        scores.leastFavouring(agent, own, all ? options.payoffs() : bounds);
        if (all) {
            return choice.isCertain(strategies, own);
        }
        for (int other = 0; other < strategies; other++) {
            if (!keepsAgainst(own, bounds[own], other, bounds[other])) {
                return false;
            }
        }
        return true;
    }
}
