package org.evogames.learning.internal.protocol;

import java.util.Set;
import java.util.function.Function;
import org.evogames.core.InvalidInputException;
import org.evogames.core.Require;
import org.evogames.learning.RevisionProtocol;
import org.evogames.learning.internal.numeric.ExtendedVector;
import org.evogames.learning.internal.plan.Fact;
import org.jspecify.annotations.Nullable;

/**
 * A protocol that a user wrote.
 *
 * @param protocol what they wrote
 * @param stated its choice probabilities
 */
public record UserProtocol(RevisionProtocol protocol, Function<MixedState, double[]> stated) implements Protocol {
    @Override
    public void addFacts(Set<Fact> facts) {
        facts.add(Fact.OWN_PROTOCOL);
    }

    @Override
    public ExtendedVector choices(Outlook outlook) {
        if (!(outlook instanceof MixedState mixture)) {
            throw new InvalidInputException("a user's own protocol cannot state its choice probabilities on a network");
        }
        double[] choices = stated.apply(mixture);
        double sum = 0;
        boolean valid = choices.length == mixture.strategies();
        for (double probability : choices) {
            valid &= probability >= -1e-9;
            sum += probability;
        }
        Require.that(
                valid && Math.abs(sum - 1) < 1e-6,
                "choice probabilities",
                choices,
                mixture.strategies() + " numbers, none negative, that add up to 1");
        return ExtendedVector.of(choices);
    }

    @Override
    public boolean isIndependent() {
        return false;
    }

    @Override
    public boolean imitates() {
        return false;
    }

    @Override
    public PayoffsRead reads() {
        return PayoffsRead.UNROUNDED;
    }

    @Override
    public Object shape() {
        return protocol.getClass().getName();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UserProtocol that && protocol.equals(that.protocol);
    }

    @Override
    public int hashCode() {
        return protocol.hashCode();
    }
}
