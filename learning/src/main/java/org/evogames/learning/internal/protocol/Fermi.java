package org.evogames.learning.internal.protocol;

import java.util.Set;
import org.evogames.learning.internal.numeric.ExtendedDouble;
import org.evogames.learning.internal.numeric.ExtendedVector;
import org.evogames.learning.internal.plan.Fact;
import org.evogames.learning.internal.weights.Weighting;

/** See {@link org.evogames.learning.Protocols#fermi}. */
public record Fermi(double selection) implements Protocol {
    /** The same rule in parts: a logit choice between two is Fermi's. */
    public Comparison asComparison() {
        return new Comparison(
                new CandidateDraw(false, 2, false, false), Scoring.EARNED, new Weighting.Logit(selection));
    }

    @Override
    public void addFacts(Set<Fact> facts) {
        facts.add(Fact.COMPARISON);
    }

    @Override
    public ExtendedVector choices(Outlook outlook) {
        ExtendedVector choices = new ExtendedVector(outlook.strategies());
        double own = outlook.payoffOf(Outlook.SELF);
        for (int kind = 0; kind < outlook.kinds(); kind++) {
            double share = outlook.shareOf(kind);
            if (outlook.strategyOf(kind) == outlook.strategy()) {
                choices.add(outlook.strategy(), share);
            } else if (share > 0) {
                double lead = own - outlook.payoffOf(kind);
                boolean ties = Math.abs(lead) <= outlook.setting().tolerance(own);
                ExtendedDouble odds = ExtendedDouble.exp(ties ? 0 : -selection * Math.abs(lead));
                double likelier = share / (1 + odds.toDouble());
                choices.add(lead > 0 ? outlook.strategy() : outlook.strategyOf(kind), likelier);
                choices.add(lead > 0 ? outlook.strategyOf(kind) : outlook.strategy(), odds.times(likelier));
            }
        }
        return choices;
    }
}
