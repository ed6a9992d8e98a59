package org.evogames.learning.internal.shortcuts.rules;

import org.evogames.learning.internal.rules.AverageRanking;
import org.evogames.learning.internal.rules.Rule;
import org.evogames.learning.internal.rules.Workspace;
import org.jspecify.annotations.Nullable;

/** The general rule of a protocol, where no quicker one fits. It draws its own random numbers. */
final class GeneralRule extends BatchRule {
    /** The general rule if it is that of imitate-best, whose seeded results break ties by a word of the batch's bits. */
    private final @Nullable AverageRanking averages;

    GeneralRule(Workspace work, Rule general) {
        super(work, general, general instanceof AverageRanking ? 1 : 0);
        this.averages = general instanceof AverageRanking best ? best : null;
    }

    @Override
    public int decide(int agent, int own, long[] bits, int at) {
        return averages == null ? general.revise(agent, own) : averages.decide(agent, own, null, bits[at]);
    }
}
