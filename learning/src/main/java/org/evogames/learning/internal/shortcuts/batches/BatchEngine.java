package org.evogames.learning.internal.shortcuts.batches;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.evogames.learning.internal.engine.Engine;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.plan.Plan;
import org.evogames.learning.internal.plan.ShortCut;
import org.evogames.learning.internal.protocol.BirthDeath;
import org.evogames.learning.internal.protocol.ImitateBest;
import org.evogames.learning.internal.protocol.PayoffsRead;
import org.evogames.learning.internal.protocol.Perturbed;
import org.evogames.learning.internal.protocol.Protocol;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.shortcuts.kept.KeptPayoffs;
import org.evogames.learning.internal.shortcuts.local.LocalShape;
import org.evogames.learning.internal.shortcuts.rules.BatchRule;
import org.evogames.learning.internal.shortcuts.rules.BatchRules;
import org.evogames.learning.internal.shortcuts.stencil.StencilRule;
import org.evogames.learning.internal.state.Population;

/**
 * Plays a population that does nothing but revise by one protocol, on links that stay as they are. Random numbers are drawn
 * for many revisions at once, so that the loop over them has no call in it. Most other short cuts work inside this engine.
 */
public final class BatchEngine extends Engine {
    private final Perturbed protocol;
    private final Revisions revisions;
    private final Step step;

    /** The state, by its number of changes, in which the last step began. */
    private long stepped = -1;
    /** The state that was last found absorbed. */
    private long absorbed = -1;
    /** The agent who was last found able to switch, and probably still is. */
    private int witness;

    private BatchEngine(Workspace work, Perturbed protocol, BatchRule rule, Plan plan, Optional<LocalShape> local) {
        super(work);
        this.protocol = protocol;
        this.revisions =
                work.shape().with(rule.getClass()).create(Revisions.class, RevisionLoop.class, work, protocol, rule);
        this.step = new Steps(work, protocol, rule, revisions, plan).choose(local);
    }

    /** Whether this engine can play {@code protocol} under {@code plan}. */
    public static boolean fits(Protocol protocol, Plan plan) {
        return plan.allows(ShortCut.BATCHES)
                && (!(protocol instanceof BirthDeath) || plan.allows(ShortCut.KEPT_FITNESS));
    }

    /** The engine for the agents in {@code plain}, with whichever further short cuts {@code plan} allows. */
    public static Engine of(Workspace plain, Perturbed protocol, Plan plan) {
        Protocol base = protocol.base();
        Population population = plain.population();
        Shape shape = population.shape().with(base.shape(), protocol.rate() > 0);
        Optional<LocalShape> local =
                plan.allows(base instanceof ImitateBest ? ShortCut.ROUGH_RANKS : ShortCut.WCLD_ROUNDS)
                        ? LocalShape.of(population, base, plain.memory())
                        : Optional.empty();
        Optional<Function<Workspace, BatchRule>> passes = StencilRule.of(population, base, plan);
        // These two keep what they need of the payoffs themselves.
        PayoffsRead reads = local.isEmpty() && passes.isEmpty() ? base.reads() : PayoffsRead.NONE;
        Workspace work = plain.compiledFor(shape)
                .with(population, new KeptPayoffs(plan, population, reads, shape).insteadOf(plain.payoffs()));
        BatchRule rule = base instanceof ImitateBest best && local.isPresent() && plan.takes(ShortCut.ROUGH_RANKS)
                ? local.get().imitation(work, best)
                : passes.orElse(inner -> BatchRules.of(base, inner, plan)).apply(work);
        return new BatchEngine(work, protocol, rule, plan, local);
    }

    @Override
    public void begin() {
        super.begin();
        revisions.begin();
    }

    @Override
    public void play(int stage) {
        if (!isFrozen()) {
            stepped = changes();
            step.play();
            work.memory().endRound();
        }
    }

    @Override
    protected void playInParts(IntUnaryOperator nextPart) {
        stepped = changes();
        step.playInParts(nextPart);
    }

    @Override
    public void move(int agent, int to) {
        int from = population().strategies().of(agent);
        revisions.move(agent, from, to);
        step.revised(agent, from);
    }

    /** It does not look while agents keep switching. */
    @Override
    public boolean isFrozen() {
        if (stepped != changes() || !isAbsorbed()) {
            return false;
        }
        boolean makesRecords = !(protocol.base() instanceof BirthDeath)
                && population().setting().timing().revisionsAmong(population().size()) > 0;
        return !makesRecords || work.memory().recordsAreCurrent(population(), work.payoffs());
    }

    @Override
    public boolean isAbsorbed() {
        if (protocol.rate() > 0 && population().setting().strategies() > 1) {
            return false;
        }
        if (absorbed != changes() && areAllSettled()) {
            absorbed = changes();
        }
        return absorbed == changes();
    }

    private long changes() {
        return population().strategies().changes();
    }

    private boolean areAllSettled() {
        Population population = population();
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
