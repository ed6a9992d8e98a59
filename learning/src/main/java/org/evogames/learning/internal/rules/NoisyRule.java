package org.evogames.learning.internal.rules;

import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.protocol.ByRole;
import org.evogames.learning.internal.protocol.Perturbed;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.weights.AgentRates;
import org.evogames.learning.internal.world.Handle;
import org.evogames.learning.world.Individual;

/** Another rule with its noise and experimentation. It also lets an agent stay who has nobody to look at. */
final class NoisyRule extends Rule {
    private final Rule rule;
    private final Perturbed protocol;
    private final Revised revised;
    private final RandomSource random;
    private final double rate;
    private final Handle handles;
    private final boolean rated;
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
        this.handles = work.world().handles();
        this.rated = protocol.rates().vary();
        this.strategies = population.setting().strategies();
        this.learns = protocol.base() instanceof ByRole.Learning;
        this.needed = ByRole.readsOpponentsAlone(protocol.base(), population.setting())
                ? population.opponents()
                : population.observed();
    }

    @Override
    public int revise(int agent, int own) {
        if (rated) {
            return byOwnRates(agent, own);
        }
        if (rate > 0 && random.chance(rate)) {
            return perturbed(agent, own);
        }
        return needed.degree(agent) == 0 ? own : rule.revise(agent, own);
    }

    /** Revises with the numbers that the protocol gives this agent now. */
    private int byOwnRates(int agent, int own) {
        Individual who = handles.at(agent);
        AgentRates rates = protocol.rates();
        if (rates.own() != null) {
            rule.tune(rates.own().of(who));
        }
        double noise = rates.noise() == null ? protocol.noise() : rates.noise().of(who);
        double experimentation = rates.experimentation() == null
                ? protocol.experimentation()
                : rates.experimentation().of(who);
        int next = noise > 0 && random.chance(noise)
                ? revised.drawn(strategies)
                : needed.degree(agent) == 0 ? own : rule.revise(agent, own);
        return experimentation > 0 && random.chance(experimentation)
                ? Perturbed.step(next, 2 * random.nextInt(2) - 1, strategies)
                : next;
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
        if (learns || rated || (rate > 0 && (strategies > 1 || !revised.isStrategy()))) {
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
