package org.evogames.learning.internal.shortcuts.batches;

import java.util.Optional;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.plan.Plan;
import org.evogames.learning.internal.plan.ShortCut;
import org.evogames.learning.internal.protocol.BirthDeath;
import org.evogames.learning.internal.protocol.Comparison;
import org.evogames.learning.internal.protocol.Perturbed;
import org.evogames.learning.internal.protocol.Protocol;
import org.evogames.learning.internal.protocol.WinCooperateLoseDefect;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.shortcuts.local.LocalShape;
import org.evogames.learning.internal.shortcuts.rules.BatchRule;
import org.evogames.learning.internal.shortcuts.rules.Pairwise;
import org.evogames.learning.internal.shortcuts.rules.Rounds;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.state.Timing;

/**
 * Chooses how the {@link BatchEngine} plays a step.
 *
 * @param work what the step works on
 * @param protocol with its noise
 * @param rule carries the protocol out
 * @param revisions the loop that puts agents through that rule
 * @param plan allows the short cuts, and learns which are taken
 */
public record Steps(Workspace work, Perturbed protocol, BatchRule rule, Revisions revisions, Plan plan) {
    /** Beyond this, finding a strategy among a few counts is quicker than finding an agent in memory. */
    private static final int MOST_CACHED = 1 << 18;

    /** Whether so many anonymous agents are played sooner if only their counts are stored. */
    public static boolean prefersCounts(Setting setting, Protocol protocol, int agents) {
        boolean few = setting.strategies() <= 8;
        return (few && agents > MOST_CACHED && setting.timing().kind() == Timing.Kind.INDEPENDENT)
                || (few && protocol instanceof BirthDeath)
                || LeaderRounds.fits(setting, protocol)
                || MultinomialStep.fits(setting, protocol, agents);
    }

    /** The quickest step that the plan allows. {@code local} is present if the protocol is a local rule on regular links. */
    Step choose(Optional<LocalShape> local) {
        return switch (work.population().setting().timing().kind()) {
            case INDEPENDENT -> independent(local);
            case SHUFFLED -> new InTurnStep(work, revisions);
            case TOGETHER -> together();
        };
    }

    private Step independent(Optional<LocalShape> local) {
        Population population = work.population();
        Protocol base = protocol.base();
        Shape shape = work.shape().with(rule.getClass());
        boolean regular = population.observed().regularDegree() > 0;
        if (base instanceof BirthDeath moran && plan.takes(ShortCut.KEPT_FITNESS)) {
            Rounds births = shape.create(Rounds.class, BirthRounds.class, work, revisions, moran.fitness());
            boolean lists = regular
                    && !population.opponents().isComplete()
                    && !work.memory().keepsRecords();
            return new IndependentStep(work, revisions, births, lists ? (Unsettled) births : null);
        }
        if (population.isCountsOnly()
                && LeaderRounds.fits(population.setting(), base)
                && plan.takes(ShortCut.LEADER_ROUNDS)) {
            Rounds leaders = shape.create(Rounds.class, LeaderRounds.class, work, ((Comparison) base).weighting());
            return new IndependentStep(work, revisions, leaders, null);
        }
        if (base instanceof WinCooperateLoseDefect wcld && local.isPresent() && plan.takes(ShortCut.WCLD_ROUNDS)) {
            return new IndependentStep(work, revisions, local.get().wcld(work, wcld, rule), null);
        }
        if (regular && rule instanceof Pairwise && plan.takes(ShortCut.SETTLED_LINKS)) {
            return new IndependentStep(
                    work, revisions, null, shape.create(Unsettled.class, PairwiseEdges.class, work, revisions, rule));
        }
        if (plan.takes(ShortCut.SETTLED_AGENTS)) {
            Unsettled agents = shape.create(
                    Unsettled.class, UnsettledAgents.class, work, revisions, base.imitates(), rule, local.isPresent());
            return new IndependentStep(work, revisions, null, agents);
        }
        return new InTurnStep(work, revisions);
    }

    private Step together() {
        Population population = work.population();
        if (!population.isCountsOnly()) {
            return population.setting().timing().isSynchronousAmong(population.size())
                    ? work.shape().with(rule.getClass()).create(Step.class, SynchronousStep.class, work, revisions)
                    : new JointStep(work, revisions);
        }
        Step general = new JointStep(work, revisions);
        return MultinomialStep.fits(population.setting(), protocol.base(), population.size())
                        && plan.takes(ShortCut.MULTINOMIAL)
                ? new MultinomialStep(work, protocol, general)
                : general;
    }
}
