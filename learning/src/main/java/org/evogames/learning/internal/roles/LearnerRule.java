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
import org.jspecify.annotations.Nullable;

/** Asks a learner's memory. In the copy for its class the calls have one target, so the JIT inlines a user's own. */
final class LearnerRule extends Rule {
    private final Memory memory;
    private final AnyPlay play;
    private final @Nullable PairPlay pair;
    private final Payoffs payoffs;
    private final Links opponents;
    private final short[] strategies;
    private final int[] members;
    private final int count;
    private final RandomSource random;

    LearnerRule(Workspace work, Placement placement, Memory memory) {
        Population view = work.population();
        this.memory = memory;
        this.play = new AnyPlay(view, placement, work.payoffs());
        this.pair = PairPlay.fits(view) ? new PairPlay(view, placement) : null;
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
        if (pair != null) {
            pair.show(agent, members[agent], strategies[agent]);
            pair.met(strategies[opponents.neighbour(agent, 0)]);
            memory.learn(pair, random);
        } else {
            play.show(agent, members[agent], strategies[agent]);
            play.earned(payoffs.of(agent, strategies[agent]));
            memory.learn(play, random);
        }
    }
}
