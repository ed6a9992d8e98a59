package org.evogames.examples.theory.internal;

import java.util.List;
import org.evogames.learning.FixationResult;
import org.jspecify.annotations.Nullable;

/**
 * A {@link FixationResult} in a form that can be stored and read back.
 *
 * @param neutral the probability with which a neutral mutant takes over
 */
record FixationFigures(
        double probability,
        double ciLow,
        double ciHigh,
        double log10Probability,
        double neutral,
        double fixationTime,
        double fixationTimeLow,
        double fixationTimeHigh,
        double absorptionTime,
        long trials,
        long undecided,
        @Nullable String whyNotExact,
        List<String> warnings) {

    static FixationFigures of(FixationResult result, int agents) {
        return new FixationFigures(
                result.probability(),
                result.ciLow(),
                result.ciHigh(),
                result.log10Probability(),
                1.0 / agents,
                result.fixationTime(),
                result.fixationTimeLow(),
                result.fixationTimeHigh(),
                result.absorptionTime(),
                result.trials(),
                result.undecided(),
                result.whyNotExact().orElse(null),
                result.warnings());
    }
}
