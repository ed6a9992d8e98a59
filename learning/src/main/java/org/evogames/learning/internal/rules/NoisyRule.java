package org.evogames.learning.internal.rules;

import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.protocol.ByRole;
import org.evogames.learning.internal.protocol.Perturbed;
import org.evogames.learning.internal.state.Population;

/** Another rule with its noise and experimentation. It also lets an agent stay who has nobody to look at. */
final class NoisyRule extends Rule {
    private final Rule rule;
    private final Perturbed protocol;
    private final Revised revised;
    private final RandomSource random;
    private final double rate;
    private final int strategies;
    private final boolean learns;
    private final Population population;
    /** The links without which an agent cannot follow the rule. */
    private final Links needed;

    NoisyRule(Workspace work, Revised revised, Perturbed protocol, Rule rule) {
        this.population = work.population();
        this.rule = rule;
        this.protocol = protocol;
        this.revised = revised;
        this.random = work.random();
        this.rate = protocol.rate();
        this.strategies = population.setting().strategies();
        this.learns = protocol.base() instanceof ByRole.Learning;
        this.needed = ByRole.readsOpponentsAlone(protocol.base(), population.setting())
                ? population.opponents()
                : population.observed();
    }

    @Override
    public int revise(int agent, int own) {
        if (rate > 0 && random.chance(rate)) {
            return perturbed(agent, own);
        }
        return needed.degree(agent) == 0 ? own : rule.revise(agent, own);
    }

    private int perturbed(int agent, int own) {
        boolean alone = needed.degree(agent) == 0;
        if (alone && learns) {
            return own;
        }
        boolean noisy = protocol.drawsNoise(random);
        int next = noisy ? revised.drawn(strategies) : alone ? own : rule.revise(agent, own);
        return protocol.experiment(next, noisy, strategies, random);
    }

    @Override
    public void played(int agent) {
        if (learns && needed.degree(agent) > 0) {
            rule.played(agent);
        }
    }

    @Override
    public boolean isSettled(int agent, int own) {
        if (learns || (rate > 0 && (strategies > 1 || !revised.isStrategy()))) {
            return false;
        }
        return needed.degree(agent) == 0
                || (protocol.base().imitates() && seesOnlyItsLike(agent, own))
                || (revised.isStrategy() && rule.isSettled(agent, own));
    }

    private boolean seesOnlyItsLike(int agent, int own) {
        if (needed.isComplete() && revised.isStrategy()) {
            return population.counts()[own] > needed.degree(agent);
        }
        int index = needed.degree(agent) - 1;
        while (index >= 0 && revised.copying(own, needed.neighbour(agent, index)) == own) {
            index--;
        }
        return index < 0;
    }
}
