package org.evogames.learning.internal.protocol;

import java.util.Set;
import org.evogames.core.InvalidInputException;
import org.evogames.learning.TieBreaker;
import org.evogames.learning.internal.numeric.ExtendedDouble;
import org.evogames.learning.internal.numeric.ExtendedVector;
import org.evogames.learning.internal.plan.Fact;
import org.evogames.learning.internal.weights.Options;
import org.evogames.learning.internal.weights.Weighting;

/**
 * See {@link org.evogames.learning.Protocols#imitateBest}.
 *
 * @param adjusted whether a strategy must average at least the agent's own payoff
 * @param sd of the error on each neighbour's payoff
 */
public record ImitateBest(boolean adjusted, double sd) implements Protocol {
    /** How it chooses among the averages. */
    public static final Weighting.Best BEST = new Weighting.Best(TieBreaker.UNIFORM);

    @Override
    public void addFacts(Set<Fact> facts) {
        facts.add(Fact.LOCAL_RULE);
    }

    @Override
    public ExtendedVector choices(Outlook outlook) {
        if (sd > 0) {
            throw new InvalidInputException("imitate-best cannot state its choice probabilities under payoff noise");
        }
        int own = outlook.strategy();
        double payoff = outlook.payoffOf(Outlook.SELF);
        double[] users = new double[outlook.strategies()];
        double[] leads = new double[users.length];
        users[own] = 1;
        for (int kind = 0; kind < outlook.kinds(); kind++) {
            if (outlook.weight(kind) > 0) {
                users[outlook.strategyOf(kind)] += outlook.weight(kind);
                leads[outlook.strategyOf(kind)] += outlook.weight(kind) * (outlook.payoffOf(kind) - payoff);
            }
        }
        Options options = new Options();
        options.reset(own);
        for (int strategy = 0; strategy < users.length; strategy++) {
            double lead = leads[strategy] / users[strategy];
            if (users[strategy] > 0 && (!adjusted || lead >= -outlook.setting().tolerance(payoff))) {
                options.add(strategy, payoff + lead, 1);
            }
        }
        ExtendedVector choices = new ExtendedVector(users.length);
        BEST.shareOut(options, outlook.setting(), ExtendedDouble.ONE, choices);
        return choices;
    }

    @Override
    public Object shape() {
        return new ImitateBest(adjusted, Math.signum(sd));
    }
}
