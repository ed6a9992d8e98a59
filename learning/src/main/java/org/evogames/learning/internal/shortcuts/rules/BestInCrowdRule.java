package org.evogames.learning.internal.shortcuts.rules;

import java.lang.invoke.MethodHandles;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.protocol.Scoring;
import org.evogames.learning.internal.rules.Rule;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.scores.Scores;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.state.Strategies;
import org.evogames.learning.internal.weights.Weighting;

/** Copies the best earner of a well-mixed population with few strategies. A tie that needs a draw is left to the general rule. */
final class BestInCrowdRule extends BatchRule {
    private static final int STRATEGIES = Shape.constantOf(MethodHandles.lookup(), Integer.class, 0);
    private static final int SLOTS = 16;

    private final Setting setting;
    private final int[] counts;
    private final Scores scores;
    private final Strategies strategies;
    private final boolean sticks;

    /** The best strategies, as bits: with two strategies in a slot for each recent count, and with more until the next switch. */
    private final int[] known = new int[SLOTS];
    /** The count or the number of switches for which each slot was filled, complemented so that 0 marks an empty slot. */
    private final long[] states = new long[SLOTS];

    BestInCrowdRule(Workspace work, Rule general, Weighting.Best ties, Scoring scoring) {
        super(work, general, 0);
        this.setting = work.population().setting();
        this.counts = work.population().counts();
        this.scores = work.scores(scoring, false);
        this.strategies = work.population().strategies();
        this.sticks = ties.sticks();
    }

    @Override
    public int decide(int agent, int own, long[] bits, int at) {
        long state = STRATEGIES == 2 ? counts[0] : strategies.changes();
        int slot = STRATEGIES == 2 ? counts[0] & (SLOTS - 1) : 0;
        if (states[slot] != ~state) {
            states[slot] = ~state;
            known[slot] = leaders(agent);
        }
        int leaders = known[slot];
        if ((leaders & (leaders - 1)) == 0) {
            return Integer.numberOfTrailingZeros(leaders);
        }
        return sticks && ((leaders >> own) & 1) != 0 ? own : BatchRule.UNDECIDED;
    }

    /** A bit for each strategy that ties for the best. The same one leads for long, so these branches are predicted. */
    private int leaders(int agent) {
        double best = Double.NEGATIVE_INFINITY;
        double second = best;
        int leader = 0;
        for (int strategy = 0; strategy < STRATEGIES; strategy++) {
            double payoff = counts[strategy] > 0 ? scores.ofAgent(agent, strategy) : Double.NEGATIVE_INFINITY;
            if (payoff > best) {
                second = best;
                best = payoff;
                leader = strategy;
            } else if (payoff > second) {
                second = payoff;
            }
        }
        double floor = best - setting.tolerance(best);
        if (second < floor) {
            return 1 << leader;
        }
        int found = 0;
        for (int strategy = 0; strategy < STRATEGIES; strategy++) {
            if (counts[strategy] > 0 && scores.ofAgent(agent, strategy) >= floor) {
                found |= 1 << strategy;
            }
        }
        return found;
    }
}
