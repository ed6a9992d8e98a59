package org.evogames.learning.internal.shortcuts.batches;

import java.util.function.LongUnaryOperator;
import org.evogames.core.learner.Memory;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.protocol.ByRole;
import org.evogames.learning.internal.protocol.Protocol;
import org.evogames.learning.internal.roles.Play;
import org.evogames.learning.internal.rules.UserRule;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.state.Placement;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.RoleStrategies;
import org.evogames.learning.internal.world.VariableValues;

/**
 * Two learners who play a matrix game with each other in every step, as in a repeated game. Starting a loop over two agents
 * costs more than their play, so here the loop is over the steps. It is copied for each shape.
 */
public final class TwoLearners implements LongUnaryOperator {
    private final RoleStrategies strategies;
    private final RandomSource random;
    private final VariableValues variables;
    private final Memory first;
    private final Memory second;
    private final Play firstPlay;
    private final Play secondPlay;
    private final int firstCount;
    private final int secondCount;
    private final double firstNoise;
    private final double secondNoise;
    private final int secondMember;

    TwoLearners(Workspace work, ByRole protocol) {
        Population whole = work.population();
        this.variables = work.world().variables();
        this.strategies = (RoleStrategies) whole.strategies();
        this.random = work.random();
        Placement placement = strategies.placement();
        byte[] roles = placement.roles();
        this.first = strategies.memory(roles[0]).orElseThrow();
        this.second = strategies.memory(roles[1]).orElseThrow();
        this.firstPlay = new Play(
                whole.inRole(roles[0]), placement, work.payoffs(), work.world().handles());
        this.secondPlay = new Play(
                whole.inRole(roles[1]), placement, work.payoffs(), work.world().handles());
        this.firstCount = strategies.counts(roles[0]).length;
        this.secondCount = strategies.counts(roles[1]).length;
        this.firstNoise = protocol.roles().get(roles[0]).noise();
        this.secondNoise = protocol.roles().get(roles[1]).noise();
        this.secondMember = placement.members()[1];
    }

    /** The loop for a population that it {@link #fits}. */
    public static LongUnaryOperator of(Workspace work, ByRole protocol) {
        Population whole = work.population();
        RoleStrategies all = (RoleStrategies) whole.strategies();
        Class<?> first = all.memory(0).orElseThrow().getClass();
        Class<?> last = all.memory(all.placement().count() - 1).orElseThrow().getClass();
        return Shape.of(0)
                .with(first.getName(), last.getName())
                .create(LongUnaryOperator.class, TwoLearners.class, work, protocol);
    }

    /** Whether {@code whole} is two learners who play a matrix game with each other in every step. */
    public static boolean fits(Population whole, Protocol protocol) {
        return whole.size() == 2
                && whole.setting().timing().isSynchronousAmong(2)
                && protocol instanceof ByRole rules
                && rules.allLearn()
                && Play.isInPairs(whole.inRole(0));
    }

    /** Plays so many steps, or until both have finished, and returns how many it played. */
    @Override
    public long applyAsLong(long steps) {
        firstPlay.show(0, 0, strategies.of(0));
        secondPlay.show(1, secondMember, strategies.of(1));
        long played = 0;
        for (; played < steps && !(first.isFinished() && second.isFinished()); played++) {
            variables.beginStep();
            step();
            variables.endStep();
        }

        return played;
    }

    private void step() {
        int one = firstNoise > 0 && random.chance(firstNoise)
                ? random.nextInt(firstCount)
                : UserRule.checked("learner", first.choose(firstPlay, random), firstCount);
        int other = secondNoise > 0 && random.chance(secondNoise)
                ? random.nextInt(secondCount)
                : UserRule.checked("learner", second.choose(secondPlay, random), secondCount);
        strategies.move(0, firstPlay.strategy(), one);
        strategies.move(1, secondPlay.strategy(), other);
        firstPlay.show(0, 0, one);
        firstPlay.met(other);
        first.learn(firstPlay, random);
        secondPlay.show(1, secondMember, other);
        secondPlay.met(one);
        second.learn(secondPlay, random);
        first.endStep(random);
        if (secondMember == 0) {
            second.endStep(random);
        }
    }
}
