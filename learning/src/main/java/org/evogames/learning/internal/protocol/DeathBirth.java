package org.evogames.learning.internal.protocol;

import java.util.Set;
import org.evogames.learning.internal.numeric.ExtendedDouble;
import org.evogames.learning.internal.numeric.ExtendedVector;
import org.evogames.learning.internal.plan.Fact;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.weights.Options;
import org.evogames.learning.internal.weights.Weighting;

/** See {@link org.evogames.learning.Protocols#deathBirth}. */
public record DeathBirth(Weighting.Proportional fitness) implements Protocol {
    @Override
    public void addFacts(Set<Fact> facts) {
        facts.add(Fact.MORAN);
    }

    @Override
    public ExtendedVector choices(Outlook outlook) {
        Options options = new Options();
        options.reset(outlook.strategy());
        for (int kind = 0; kind < outlook.kinds(); kind++) {
            if (outlook.weight(kind) > 0) {
                options.add(outlook.strategyOf(kind), outlook.payoffOf(kind), outlook.weight(kind));
            }
        }
        ExtendedVector choices = new ExtendedVector(outlook.strategies());
        fitness.shareOut(options, outlook.setting(), ExtendedDouble.ONE, choices);
        return choices;
    }

    @Override
    public void requireSuited(Setting setting) {
        fitness.requireFit(setting);
    }

    @Override
    public PayoffsRead reads() {
        return PayoffsRead.ALL_AROUND;
    }
}
