package org.evogames.learning.internal.shortcuts.rules;

import java.util.Arrays;
import org.evogames.core.InvalidInputException;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.protocol.MixedState;
import org.evogames.learning.internal.protocol.Protocol;
import org.evogames.learning.internal.rules.ListingRule;
import org.evogames.learning.internal.state.Population;

/** Works out the chances with which an agent takes each strategy, for the rules that remember them. */
final class Chances {
    private static final int MOST_OUTCOMES = 500;

    private final Population population;
    private final Protocol protocol;
    private final ListingRule general;
    /** False once the protocol has had too many outcomes to list. */
    private boolean stated = true;

    Chances(Population population, Protocol protocol, ListingRule general) {
        this.population = population;
        this.protocol = protocol;
        this.general = general;
    }

    /** Gives each strategy its probability, up to a factor, or returns false if that would take too long. */
    boolean weigh(int agent, int own, double[] into) {
        if (general.weigh(agent, own, into)) {
            return true;
        }
        // A choice among strategies depends on the opponents alone, so on a network it is that in a population of those
        // and the agent.
        Links opponents = population.opponents();
        int[] counts = population.counts();
        if (!opponents.isComplete()) {
            counts = new int[counts.length];
            counts[own] = 1;
            for (int i = 0; i < opponents.degree(agent); i++) {
                counts[population.strategies().of(opponents.neighbour(agent, i))]++;
            }
        }
        if (!stated || opponents.degree(agent) == 0) {
            return false;
        }
        try {
            MixedState state = MixedState.finite(
                    population.setting(), Arrays.stream(counts).sum(), counts, own);
            System.arraycopy(
                    protocol.choices(state.withMostOutcomes(MOST_OUTCOMES)).toDoubles(), 0, into, 0, into.length);
        } catch (InvalidInputException tooManyOutcomes) {
            stated = false;
        }
        return stated;
    }
}
