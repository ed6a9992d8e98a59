package org.evogames.learning.internal.protocol;

import java.util.Set;
import org.evogames.core.InvalidInputException;
import org.evogames.learning.internal.numeric.ExtendedVector;
import org.evogames.learning.internal.plan.Fact;

/** Stands in for the protocol of a model whose agents revise no strategy. */
public record Staying() implements Protocol {
    @Override
    public void addFacts(Set<Fact> facts) {}

    @Override
    public ExtendedVector choices(Outlook outlook) {
        throw new InvalidInputException("the theory follows a protocol, and these agents have none");
    }
}
