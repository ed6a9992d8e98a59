package org.evogames.learning.internal.engine;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.links.ChangingLinks;
import org.evogames.learning.internal.local.LocalShape;
import org.evogames.learning.internal.payoffs.PayoffKeeping;
import org.evogames.learning.internal.protocol.BirthDeath;
import org.evogames.learning.internal.protocol.ByRole;
import org.evogames.learning.internal.protocol.DeathBirth;
import org.evogames.learning.internal.protocol.ImitateBest;
import org.evogames.learning.internal.protocol.Perturbed;
import org.evogames.learning.internal.protocol.Protocol;
import org.evogames.learning.internal.protocol.UserProtocol;
import org.evogames.learning.internal.roles.RoleRules;
import org.evogames.learning.internal.rules.ProtocolMemory;
import org.evogames.learning.internal.rules.Reviser;
import org.evogames.learning.internal.rules.Rule;
import org.evogames.learning.internal.rules.Rules;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.RoleStrategies;
import org.evogames.learning.internal.stencil.StencilRule;
import org.evogames.learning.internal.world.Arrangement;

/** A population with a protocol, which steps it. It is made anew whenever either is changed from outside. */
public final class Engine {
    private final Population population;
    private final Workspace work;
    private final Perturbed protocol;
    private final Revisions revisions;
    private final Step step;
    private boolean learns;

    /** Whether every step counts as a change, even if nobody moves. */
    private boolean restless;

    /** The state, by its number of changes, at which the last step began. */
    private long stepped = -1;

    /** The state that was last found absorbed. */
    private long absorbed = -1;

    /** Who was last found able to move, and probably still is. */
    private int witness;

    /**
     * Prepares the steps of {@code population}, which it may store in another way.
     *
     * @param agents makes what a user's protocol sees
     * @param fast whether to take the fast paths that fit; the tests hold them to the general path
     */
    public Engine(
            Population population,
            Perturbed protocol,
            Arrangement arrangement,
            ProtocolMemory memory,
            Function<Workspace, Reviser> agents,
            RandomSource random,
            boolean fast) {
        Protocol base = protocol.base();
        Population stored = population.anonymous() && base.isAnonymous()
                ? population.storedAs(Steps.prefersCounts(population.setting(), base, population.size()))
                : population.named();
        this.population = stored;
        Shape shape = stored.shape().with(base.shape(), protocol.rate() > 0, fast);
        Optional<LocalShape> local = fast ? LocalShape.of(stored, base, memory) : Optional.empty();
        Optional<Function<Workspace, Rule>> stencil =
                fast && !memory.keepsRecords() ? StencilRule.of(stored, base) : Optional.empty();
        PayoffKeeping keeping = fast && local.isEmpty() && stencil.isEmpty() ? base.keeping() : PayoffKeeping.NONE;
        this.work = new Workspace(stored, keeping.of(stored, shape), memory, random, shape);
        this.protocol = protocol;
        Rule rule;
        if (base instanceof UserProtocol own) {
            rule = Rules.of(own, work, agents);
        } else if (base instanceof BirthDeath moran) {
            // Its births have their own loop. This serves its noise, and tells who is settled.
            rule = Rules.of(new DeathBirth(moran.fitness()), work);
        } else if (base instanceof ImitateBest best && local.isPresent()) {
            rule = local.get().imitation(work, best);
        } else if (stencil.isPresent()) {
            rule = stencil.get().apply(work);
        } else {
            rule = fast ? Rules.of(base, work) : Rules.general(base, work);
        }
        this.revisions = shape.create(Revisions.class, RevisionLoop.class, work, protocol, rule);
        Steps steps = new Steps(work, protocol, rule, revisions);
        this.step = stored.opponents() instanceof ChangingLinks links
                ? new ChangingStep(steps, links, arrangement)
                : steps.choose(fast, local);
    }

    /** The same for a population with roles, whose protocol is {@link ByRole}. */
    public Engine(Population population, Perturbed protocol, Arrangement arrangement, RoleRules rules, boolean fast) {
        this.population = population;
        this.work = rules.work();
        this.protocol = protocol;
        this.learns = !rules.learners().isEmpty();
        this.restless = learns || ((RoleStrategies) population.strategies()).isRematched();
        this.revisions = work.shape().create(Revisions.class, RevisionLoop.class, work, protocol, rules.rule());
        Steps steps = new Steps(work, protocol, rules.rule(), revisions);
        Step schedule = population.opponents() instanceof ChangingLinks links
                ? new ChangingStep(steps, links, arrangement)
                : steps.choose(false, Optional.empty());
        boolean plain = fast && !(schedule instanceof ChangingStep);
        this.step = restless ? work.shape().create(Step.class, RoleStep.class, rules, schedule, plain) : schedule;
    }

    /** Whether the learners of all roles have come to their end. */
    public boolean isFinished() {
        return learns && step.isFinished();
    }

    /** The agents, as it stores them. */
    public Population population() {
        return population;
    }

    /** Whether the steps to come would all change nothing, and the last changed nothing either. */
    public boolean isFrozen() {
        return (restless || stepped == changes()) && isAbsorbed() && recordsAreCurrent();
    }

    /** Until they are, even a step without a move changes what a later protocol would read. */
    private boolean recordsAreCurrent() {
        boolean revises = !(protocol.base() instanceof BirthDeath)
                && population.setting().timing().revisionsAmong(population.size()) > 0;
        for (int agent = 0; revises && work.memory().keepsRecords() && agent < population.size(); agent++) {
            double payoff = work.payoffs().of(agent, population.strategies().of(agent));
            boolean current = Math.abs(work.memory().records()[agent] - payoff)
                    <= population.setting().tolerance(payoff) / 4;
            if (!current && !population.fixed().get(agent)) {
                return false;
            }
        }
        return true;
    }

    /** Plays a step. */
    public void step() {
        stepped = changes();
        step.play();
        work.memory().endStep(work.random());
    }

    /**
     * Plays a step in which agents take turns, so that the caller sees the population between its parts.
     *
     * @param nextPart is told how many of the step's revisions are left, and says how many of those to play next; 0
     *     abandons the step
     */
    public void stepInParts(IntUnaryOperator nextPart) {
        stepped = changes();
        step.playInParts(nextPart);
        work.memory().endStep(work.random());
    }

    /** Plays as many of so many steps as are quicker in one go, and returns their number. */
    public long playAhead(long steps) {
        return learns ? step.playAhead(steps) : 0;
    }

    /** Plays single revisions, where agents are drawn independently. They count towards no step. */
    public void revise(int count) {
        if (!(step instanceof IndependentStep independent)) {
            throw new IllegalStateException("only agents who are drawn independently revise outside a step");
        }
        independent.play(count);
    }

    /** Gives an agent, as they are stored, another strategy. */
    public void move(int agent, int to) {
        int from = population().strategies().of(agent);
        revisions.move(agent, from, to);
        step.revised(agent, from);
    }

    /** Whether no agent can ever move again. It draws nothing, and changes no result. */
    public boolean isAbsorbed() {
        if (learns) {
            return step.isFinished();
        }
        if (protocol.rate() > 0 && population().setting().strategies() > 1) {
            return false;
        }
        if (absorbed != changes() && areAllSettled() && step.keepsLinks()) {
            absorbed = changes();
        }
        return absorbed == changes();
    }

    private long changes() {
        return population().strategies().changes();
    }

    private boolean areAllSettled() {
        int[] counts = population.counts();
        if (protocol.base().imitates() && counts[population.strategies().of(0)] == population.size()) {
            return true;
        }
        if (population.isCountsOnly()) {
            for (int strategy = 0, first = 0; strategy < counts.length; first += counts[strategy++]) {
                if (counts[strategy] > 0 && !revisions.isSettled(first)) {
                    return false;
                }
            }
            return true;
        }
        Unsettled unsettled = step instanceof IndependentStep independent ? independent.unsettled() : null;
        if (unsettled != null) {
            return unsettled.areAllSettled();
        }
        int usual = population.usualStrategy();
        if (usual >= 0 && revisions.isSettled(witness)) {
            witness = population.nextOtherThan(usual, 0) % population.size();
        }
        for (int left = population.size(); left > 0; left--) {
            if (!revisions.isSettled(witness)) {
                return false;
            }
            witness = witness + 1 == population.size() ? 0 : witness + 1;
        }
        return true;
    }
}
