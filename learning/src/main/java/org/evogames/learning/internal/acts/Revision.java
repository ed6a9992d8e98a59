package org.evogames.learning.internal.acts;

import java.util.Set;
import java.util.function.Function;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.internal.payoffs.RememberedPayoffs;
import org.evogames.learning.internal.plan.Fact;
import org.evogames.learning.internal.protocol.BirthDeath;
import org.evogames.learning.internal.protocol.ByRole;
import org.evogames.learning.internal.protocol.Perturbed;
import org.evogames.learning.internal.protocol.Protocol;
import org.evogames.learning.internal.roles.RoleRules;
import org.evogames.learning.internal.rules.Revised;
import org.evogames.learning.internal.rules.Rule;
import org.evogames.learning.internal.rules.Rules;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.state.Population;

/**
 * The part of a turn in which an agent revises its strategy, by a protocol or as a learner.
 *
 * @param protocol with its noise; a {@link ByRole} if the agents have roles or learn
 */
public record Revision(Perturbed protocol) implements Part {
    @Override
    public void addFacts(Set<Fact> facts) {
        facts.add(Fact.REVISION);
        protocol.addFacts(facts);
    }

    @Override
    public Act in(Workspace work) {
        return act(protocol, work, Revised::strategies);
    }

    /** The act in which agents follow {@code protocol}, to revise what {@code revised} makes for a workspace. */
    static Act act(Perturbed protocol, Workspace stage, Function<Workspace, Revised> revised) {
        Protocol base = protocol.base();
        Workspace shaped = stage.compiledFor(stage.shape().with(protocol.shape()));
        Revised subject = revised.apply(shaped);
        if (base instanceof BirthDeath) {
            return shaped.shape().create(Act.class, BirthAct.class, shaped, subject, protocol);
        }
        // Agents who revise together all see one state, so each payoff is worked out once for the round.
        Population population = stage.population();
        boolean shares = population.setting().timing().isTogether()
                && base.reads().includesEarned()
                && !stage.payoffs().isAtHand();
        Payoffs seen = shares ? RememberedPayoffs.of(population, stage.payoffs()) : stage.payoffs();
        Workspace work = shaped.with(population, seen);
        Rule rule = base instanceof ByRole roles
                ? RoleRules.of(roles, work)
                : Rules.perturbed(Rules.of(base, work, subject), protocol, work, subject);
        return work.shape()
                .with(rule.getClass())
                .create(Act.class, RevisionAct.class, work, subject, protocol, rule, shares ? seen : null);
    }
}
