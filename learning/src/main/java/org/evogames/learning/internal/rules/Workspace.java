package org.evogames.learning.internal.rules;

import java.util.function.Function;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.choice.Choice;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.internal.protocol.Scoring;
import org.evogames.learning.internal.scores.Scores;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.weights.Weighting;
import org.evogames.learning.internal.world.World;

/**
 * What the rules of one run work on.
 *
 * @param world the state of the run
 * @param population its agents as a rule must see them: in their role, and under the schedule of their stage
 * @param payoffs what they earn
 * @param memory what built-in protocols remember
 * @param views makes what shows agents to a user's protocol
 * @param random the run's stream
 * @param shape what the rules are compiled for
 */
public record Workspace(
        World world,
        Population population,
        Payoffs payoffs,
        ProtocolMemory memory,
        Function<Workspace, AgentView> views,
        RandomSource random,
        Shape shape) {

    /** This workspace for another view of the agents, with other payoffs. */
    public Workspace with(Population view, Payoffs paid) {
        return new Workspace(world, view, paid, memory, views, random, shape.with(paid.getClass()));
    }

    /** This workspace for rules that are compiled for another shape. */
    public Workspace compiledFor(Shape other) {
        return new Workspace(world, population, payoffs, memory, views, random, other);
    }

    /** Whether agents of one strategy are alike in all that a protocol sees, so that a rule can go by the counts. */
    public boolean countsSuffice() {
        return population.isWellMixed() && population.setting().paysByStrategy();
    }

    /** A new choice by {@code weighting}, among entries that may be {@code merged} from several candidates. */
    public Choice choice(Weighting weighting, boolean merged) {
        return Choice.of(weighting, population.setting(), shape, merged, random, () -> memory.walk(random));
    }

    /** New scores by {@code scoring}. A sampled score is drawn once for an agent who may be looked at {@code again}. */
    public Scores scores(Scoring scoring, boolean again) {
        boolean shared = again || population.setting().timing().isTogether();
        return Scores.of(scoring, population, payoffs, shared ? memory.sampled() : null, random, shape);
    }
}
