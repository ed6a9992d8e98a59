package org.evogames.learning.internal.roles;

import org.evogames.core.learner.Memory;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.internal.rules.Rule;
import org.evogames.learning.internal.rules.UserRule;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.state.Placement;
import org.evogames.learning.internal.state.Population;

/** Asks a learner's memory. In the copy for its class the calls have one target, so the JIT inlines a user's own. */
final class LearnerRule extends Rule {
    private final Memory memory;
    private final Play play;
    private final boolean inPairs;
    private final Payoffs payoffs;
    private final Links opponents;
    private final short[] strategies;
    private final int[] members;
    private final int count;
    private final RandomSource random;

    LearnerRule(Workspace work, Placement placement, Memory memory) {
        Population view = work.population();
        this.memory = memory;
        this.play = new Play(view, placement, work.payoffs(), work.world().handles());
        this.inPairs = Play.isInPairs(view);
        this.payoffs = work.payoffs();
        this.opponents = view.opponents();
        this.strategies = view.strategies().array();
        this.members = placement.members();
        this.count = view.setting().strategies();
        this.random = work.random();
    }

    @Override
    public int revise(int agent, int own) {
        play.show(agent, members[agent], own);
        return UserRule.checked("learner", memory.choose(play, random), count);
    }

    @Override
    public void played(int agent) {
        play.show(agent, members[agent], strategies[agent]);
        if (inPairs) {
            play.met(strategies[opponents.neighbour(agent, 0)]);
        } else {
            play.earned(payoffs.of(agent, strategies[agent]));
        }
        memory.learn(play, random);
    }
}
