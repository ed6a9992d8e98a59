package org.evogames.learning.internal.shortcuts.rules;

import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.internal.rules.Rule;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.shortcuts.kept.TablePayoffs;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Copies the best earner around, on a network. Each agent has a key, with its rounded score or its rank in the high bits and
 * its strategy in the low, so the greatest key names a winner. If the greatest key with the strategy bits inverted names
 * another, two strategies tie, and the tie rule or the general rule decides.
 */
final class BestNeighbourRule extends BatchRule {
    private final Setting setting;
    private final Links observed;
    private final Links opponents;
    private final short[] strategies;
    private final Payoffs payoffs;
    private final ScoreKeys coding;
    private final @Nullable TableKeys ranks;
    private final int mask;
    private final int[] keys;

    private final boolean divides;

    BestNeighbourRule(Workspace work, Rule general, boolean divides, @Nullable TableKeys ranks) {
        super(work, general, 0);
        Population population = work.population();
        this.setting = population.setting();
        this.observed = population.observed();
        this.opponents = population.opponents();
        this.strategies = population.strategies().array();
        this.payoffs = work.payoffs();
        this.coding = new ScoreKeys(setting);
        this.ranks = ranks;
        this.mask = coding.mask();
        this.keys = new int[strategies.length];
        this.divides = divides;
        refresh();
    }

    @Override
    public int decide(int agent, int own, long[] bits, int at) {

        int highest = keys[agent];
        int inverted = highest ^ mask;
        for (int i = 0, degree = observed.degree(agent); i < degree; i = observed.next(i)) {
            int key = keys[observed.neighbour(agent, i)];
            highest = Math.max(highest, key);
            inverted = Math.max(inverted, key ^ mask);
        }
        if (ranks != null) {
            return ranks.winner(highest, inverted, own);
        }
        return (highest ^ inverted) == mask && highest < ScoreKeys.DOUBTFUL ? highest & mask : BatchRule.UNDECIDED;
    }

    @Override
    public boolean isSettled(int agent, int own) {
        int next = decide(agent, own, NO_BITS, 0);
        return next == BatchRule.UNDECIDED ? general.isSettled(agent, own) : next == own;
    }

    @Override
    public boolean isSureToStay() {
        return true;
    }

    @Override
    public void moved(int agent, int from, int to) {

        rank(agent);
        for (int i = 0, degree = opponents.degree(agent); i < degree; i = opponents.next(i)) {
            rank(opponents.neighbour(agent, i));
        }
    }

    @Override
    public void refresh() {
        for (int agent = 0; agent < keys.length; agent++) {
            rank(agent);
        }
    }

    private void rank(int agent) {
        if (ranks != null) {
            keys[agent] = ranks.keys()[((TablePayoffs) payoffs).place(agent) + strategies[agent]];
            return;
        }
        double payoff = payoffs.of(agent, strategies[agent]);
        double score = divides ? setting.average(payoff, opponents.degree(agent)) : payoff;
        keys[agent] = coding.key(score, strategies[agent]);
    }
}
