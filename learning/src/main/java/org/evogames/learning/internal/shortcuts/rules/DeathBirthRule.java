package org.evogames.learning.internal.shortcuts.rules;

import org.evogames.learning.internal.choice.Choice;
import org.evogames.learning.internal.choice.Fractions;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.internal.rules.Rule;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.weights.Weighting;

/** Copies a neighbour on a network in proportion to its fitness. */
final class DeathBirthRule extends BatchRule {
    private final Links observed;
    private final short[] strategies;
    private final Payoffs payoffs;
    private final Weighting.Proportional fitness;
    private final double[] sums;

    DeathBirthRule(Workspace work, Rule general, Weighting.Proportional fitness) {
        super(work, general, 1);
        this.observed = work.population().observed();
        this.strategies = work.population().strategies().array();
        this.payoffs = work.payoffs();
        this.fitness = fitness;
        this.sums = new double[observed.maxDegree()];
    }

    @Override
    public int decide(int agent, int own, long[] bits, int at) {
        int degree = observed.degree(agent);
        double total = 0;
        for (int i = 0; i < degree; i = observed.next(i)) {
            int neighbour = observed.neighbour(agent, i);
            total += fitness.fitness(payoffs.of(neighbour, strategies[neighbour]));
            sums[i] = total;
        }
        double drawn = Fractions.value(bits[at]) * total;
        int chosen = degree - 1;
        for (int i = 0; i < degree - 1; i = observed.next(i)) {
            chosen -= Choice.isBelow(drawn, sums[i]);
        }
        // Where nobody is fit, all have equal chances.
        return strategies[observed.neighbour(agent, total > 0 ? chosen : Fractions.index(bits[at], degree))];
    }
}
