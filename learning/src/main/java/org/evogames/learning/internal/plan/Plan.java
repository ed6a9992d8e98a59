package org.evogames.learning.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The short cuts that one run may take, and those that the planner has taken for it. */
public final class Plan {
    /** From so many agents on, a plan says why a run is not played faster. */
    private static final int MANY_AGENTS = 1_000;

    private final Set<Fact> facts;
    private final Set<ShortCut> excluded;
    private final Set<ShortCut> taken = EnumSet.noneOf(ShortCut.class);

    /** A plan for a run with these {@code facts}, which takes none of the {@code excluded} short cuts. */
    public Plan(Set<Fact> facts, Set<ShortCut> excluded) {
        this.facts = facts;
        this.excluded = excluded;
    }

    /** Whether {@code shortCut} can handle every fact of the run, and has not been excluded. */
    public boolean allows(ShortCut shortCut) {
        for (Fact fact : facts) {
            if (!shortCut.handles(fact)) {
                return false;
            }
        }
        return !excluded.contains(shortCut);
    }

    /** Takes {@code shortCut} if it is allowed, and tells whether it is. Check its other conditions first. */
    public boolean takes(ShortCut shortCut) {
        boolean allowed = allows(shortCut);
        if (allowed) {
            taken.add(shortCut);
        }
        return allowed;
    }

    /** The facts of the run. */
    public Set<Fact> facts() {
        return Collections.unmodifiableSet(facts);
    }

    /** The short cuts that have been taken. */
    public Set<ShortCut> taken() {
        return Collections.unmodifiableSet(taken);
    }

    /** The plan in a user's words, a sentence a line, for a run of so many agents. */
    public List<String> describe(int agents) {
        List<String> lines = new ArrayList<>();
        if (taken.isEmpty()) {
            lines.add("The plain engine plays every turn from the definitions, with no short cut.");
        }
        taken.forEach(shortCut -> lines.add("The engine " + shortCut.words() + "."));
        List<String> obstacles = facts.stream()
                .filter(fact -> !ShortCut.BATCHES.handles(fact))
                .map(Fact::words)
                .sorted()
                .toList();
        if (agents >= MANY_AGENTS && !obstacles.isEmpty()) {
            lines.add("Turns are played one by one, as a hand-written loop would play them, because the model has "
                    + String.join(", and ", obstacles) + ".");
        }
        if (agents >= MANY_AGENTS
                && facts.contains(Fact.COMPLETE)
                && !facts.contains(Fact.REMATCHING)
                && (facts.contains(Fact.PLAYER_GAME) || facts.contains(Fact.INDIVIDUAL_GAME))) {
            lines.add("A payoff against all opponents takes a pass over all " + agents + " agents, because the graph is"
                    + " complete and the counts of strategies do not tell it. Sample opponents if that is too slow.");
        }
        return lines;
    }
}
