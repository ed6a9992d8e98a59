package org.evogames.learning.internal.shortcuts.rules;

import org.evogames.core.internal.Ties;
import org.evogames.learning.internal.choice.Fractions;
import org.evogames.learning.internal.choice.Threshold;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.internal.protocol.Comparison;
import org.evogames.learning.internal.rules.Rule;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.state.Strategies;
import org.evogames.learning.internal.weights.Options;
import org.evogames.learning.internal.weights.Weighting;

/** Compares the agent with one random neighbour, by a {@link Threshold}. */
final class PairwiseRule extends BatchRule implements Pairwise {

    private final Setting setting;
    private final Links observed;
    private final Links opponents;
    private final Strategies strategies;
    private final Payoffs payoffs;
    private final Weighting weighting;
    private final Options options = new Options();
    private final double ownFactor;
    private final double otherFactor;
    private final double constant;
    private final double leastDoubt;
    private final double furtherDoubt;
    private final double[] edges;
    private final boolean divides;

    PairwiseRule(Workspace work, Rule general, Comparison protocol, Threshold threshold) {
        super(work, general, 1);
        Population population = work.population();
        this.setting = population.setting();
        this.observed = population.observed();
        this.opponents = population.opponents();
        this.strategies = population.strategies();
        this.payoffs = work.payoffs();
        this.weighting = protocol.weighting();
        this.ownFactor = threshold.own();
        this.otherFactor = threshold.other();
        this.constant = threshold.constant();
        this.leastDoubt = threshold.slack() * setting.tolerance(0) + Double.MIN_NORMAL;
        this.furtherDoubt = threshold.slack() * Ties.RELATIVE;
        this.edges = threshold.edges();
        this.divides = protocol.scoring().divides(setting);
    }

    @Override
    public int decide(int agent, int own, long[] bits, int at) {
        int degree = observed.degree(agent);
        int neighbour = observed.neighbour(agent, Fractions.index(bits[at], degree));
        return decide(agent, own, neighbour, Fractions.rest(bits[at], degree));
    }

    @Override
    public int meet(int agent, int neighbour, long bits) {
        int own = strategies.of(agent);
        int next = decide(agent, own, neighbour, bits);
        return next == BatchRule.UNDECIDED ? settle(agent, own, neighbour, bits) : next;
    }

    @Override
    public boolean isComplementary() {
        return weighting instanceof Weighting.Logit;
    }

    private int decide(int agent, int own, int neighbour, long bits) {
        int other = strategies.of(neighbour);

        if (!payoffs.isAtHand() && other == own) {
            return own;
        }
        int band = Fractions.band(bits);
        double mine = score(agent, own);
        double lead = ownFactor * mine + otherFactor * score(neighbour, other) + constant;
        double doubt = leastDoubt + furtherDoubt * Math.abs(mine);
        // Whether the two play alike and whether the lead suffices are hard to predict, so signs stand in for branches.
        int copies = ~sign(lead + doubt - edges[band]) & (-(own ^ other) >> 31);
        return (own ^ (copies & (own ^ other))) | (copies & sign(lead - doubt - edges[band + 1]));
    }

    private static int sign(double value) {
        return (int) (Double.doubleToRawLongBits(value) >> 63);
    }

    @Override
    public int settle(int agent, int own, long[] bits, int at) {
        int degree = observed.degree(agent);
        int neighbour = observed.neighbour(agent, Fractions.index(bits[at], degree));
        return settle(agent, own, neighbour, Fractions.rest(bits[at], degree));
    }

    private int settle(int agent, int own, int neighbour, long bits) {
        int other = strategies.of(neighbour);
        double copying = copying(own, score(agent, own), other, score(neighbour, other));

        return Fractions.band(bits) + random.nextDouble() < Fractions.BANDS * copying ? other : own;
    }

    private double copying(int own, double mine, int other, double theirs) {
        options.reset(own);
        options.add(own, mine, 1);
        options.add(other, theirs, 1);
        options.weigh(2, own, weighting, setting);
        double[] weights = options.weights();
        return weights[1] / (weights[0] + weights[1]);
    }

    private double score(int agent, int strategy) {
        double payoff = payoffs.of(agent, strategy);
        return divides ? setting.average(payoff, opponents.degree(agent)) : payoff;
    }
}
