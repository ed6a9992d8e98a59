package org.evogames.learning.internal.protocol;

import java.util.List;
import java.util.Set;
import org.evogames.learning.internal.numeric.ExtendedVector;
import org.evogames.learning.internal.plan.Fact;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.weights.Weighting;

/** See {@link org.evogames.learning.Protocols#compare}. */
public record Comparison(CandidateDraw candidates, Scoring scoring, Weighting weighting) implements Protocol {
    @Override
    public void addFacts(Set<Fact> facts) {
        facts.add(Fact.COMPARISON);
    }

    @Override
    public ExtendedVector choices(Outlook outlook) {
        return new ComparisonOdds(this, outlook).choices();
    }

    @Override
    public void requireSuited(Setting setting) {
        if (scoring.trials() > 0) {
            setting.requirePairs("sampling opponents");
        }
        int count = candidates.direct() ? Math.min(candidates.count(), setting.strategies()) : candidates.count();
        weighting.requireSuited(setting, Math.max(2, count), scoring.averaged() || setting.isAveraged());
    }

    @Override
    public boolean isIndependent() {
        return (candidates.direct() || scoring.trials() == 0) && !weighting.walks();
    }

    @Override
    public boolean imitates() {
        return !candidates.direct();
    }

    @Override
    public PayoffsRead reads() {
        if (candidates.direct()) {
            return scoring.trials() > 0 ? PayoffsRead.COUNTS_AROUND : PayoffsRead.FORGONE;
        }
        return scoring.trials() > 0 ? PayoffsRead.NONE : PayoffsRead.EARNED;
    }

    @Override
    public Object shape() {
        int count = candidates.count() == CandidateDraw.ALL ? CandidateDraw.ALL : Math.min(3, candidates.count());
        return List.of(
                new CandidateDraw(candidates.direct(), count, candidates.replacement(), candidates.self()),
                new Scoring(
                        Math.min(2, scoring.trials()),
                        scoring.averaged(),
                        scoring.replacement(),
                        scoring.singleSample()),
                weighting instanceof Weighting.Best ? weighting : weighting.getClass());
    }
}
