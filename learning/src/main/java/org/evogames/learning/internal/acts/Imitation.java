package org.evogames.learning.internal.acts;

import java.util.List;
import java.util.Set;
import org.evogames.core.InvalidInputException;
import org.evogames.core.Require;
import org.evogames.learning.internal.plan.Fact;
import org.evogames.learning.internal.protocol.Comparison;
import org.evogames.learning.internal.protocol.ImitateBest;
import org.evogames.learning.internal.protocol.Perturbed;
import org.evogames.learning.internal.protocol.Protocol;
import org.evogames.learning.internal.rules.Revised;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.weights.Weighting;
import org.evogames.learning.internal.world.TraitValues;
import org.evogames.learning.traits.Trait;

/**
 * The part of a turn in which an agent copies another's traits. The protocol is a built-in one, whose candidates are then agents.
 *
 * @param protocol with its noise
 * @param copied the traits that are copied; none stands for all
 */
public record Imitation(Perturbed protocol, List<Trait> copied) implements Part {
    @Override
    public void addFacts(Set<Fact> facts) {
        facts.add(Fact.IMITATION);
    }

    @Override
    public void requireSuited(List<Trait> traits, Setting setting) {
        copied.forEach(
                trait -> Require.that(traits.contains(trait), "imitation", trait, "one of the traits " + traits));
        Protocol base = protocol.base();
        refuseIf(
                !base.imitates() || base instanceof ImitateBest,
                "this protocol chooses among numbered strategies, and traits are copied from agents:"
                        + " use fermi, imitateBestNeighbour, birthDeath, deathBirth or compare with imitative candidates,"
                        + " or write a TraitRule");
        refuseIf(!setting.pays(), "imitation compares payoffs: give the model a payoff");
        refuseIf(
                protocol.experimentation() > 0,
                "traits have no levels to experiment with: add TraitRules.mutation as a rule");
        refuseIf(
                base instanceof Comparison comparison
                        && comparison.weighting() instanceof Weighting.Best best
                        && (best.walks() || best.takesLowest()),
                "traits have no numbers by which to break ties: use UNIFORM or STICK_UNIFORM");
        base.requireSuited(setting);
    }

    private static void refuseIf(boolean unsuited, String reason) {
        if (unsuited) {
            throw new InvalidInputException(reason);
        }
    }

    @Override
    public Act in(Workspace work) {
        TraitValues traits = work.world().traits().only(copied);
        Workspace shaped = work.compiledFor(
                work.shape().with(Imitation.class, traits.keys().size()));
        return Revision.act(protocol, shaped, inner -> Revised.traits(inner, traits));
    }
}
