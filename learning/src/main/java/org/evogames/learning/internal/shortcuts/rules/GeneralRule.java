package org.evogames.learning.internal.shortcuts.rules;

import org.evogames.learning.internal.rules.AverageRanking;
import org.evogames.learning.internal.rules.Rule;
import org.evogames.learning.internal.rules.Workspace;
import org.jspecify.annotations.Nullable;

/** The general rule of a protocol, where no quicker one fits. It draws its own random numbers. */
final class GeneralRule extends BatchRule {
    private final Rule rule;
    /** The same rule if it is that of imitate-best, whose seeded results take the word for its ties from the batch. */
    private final @Nullable AverageRanking averages;

    GeneralRule(Workspace work, Rule rule) {
        super(work);
        this.rule = rule;
        this.averages = rule instanceof AverageRanking best ? best : null;
    }

    @Override
    public int words() {
        return averages == null ? 0 : 1;
    }

    @Override
    public int decide(int agent, int own, long[] bits, int at) {
        return averages == null ? rule.revise(agent, own) : averages.decide(agent, own, null, bits[at]);
    }

    @Override
    public boolean isSettled(int agent, int own) {
        return rule.isSettled(agent, own);
    }

    @Override
    public boolean settlesByPayoffs() {
        return rule.settlesByPayoffs();
    }
}
