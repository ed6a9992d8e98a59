package org.evogames.learning.internal.protocol;

import java.util.List;
import java.util.Set;
import org.evogames.core.InvalidInputException;
import org.evogames.core.Require;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.mixed.Revisers;
import org.evogames.learning.internal.numeric.ExtendedDouble;
import org.evogames.learning.internal.numeric.ExtendedVector;
import org.evogames.learning.internal.plan.Fact;
import org.evogames.learning.internal.state.Rated;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.state.Timing;
import org.evogames.learning.internal.weights.AgentRates;
import org.jspecify.annotations.Nullable;

/** A protocol with its rates of noise and of experimentation. The engine sees every protocol in this form. */
public record Perturbed(Protocol base, double noise, double experimentation, AgentRates rates) {
    /** Stands in for the protocol of a model whose agents revise no strategy. */
    public static final Perturbed NONE =
            new Perturbed(new UserProtocol((agent, random) -> agent.strategy(), state -> new double[0]), 0, 0);

    /** Refuses a rate that is no probability. */
    public Perturbed {
        Require.probability("noise", noise);
        Require.probability("experimentation", experimentation);
    }

    /** A protocol whose rates are all constants. */
    public Perturbed(Protocol base, double noise, double experimentation) {
        this(base, noise, experimentation, AgentRates.NONE);
    }

    /** {@code base} with no noise. If its {@code own} number depends on the agent, the one that it holds is only a stand-in. */
    public static Perturbed of(Protocol base, @Nullable Rated own) {
        return new Perturbed(base, 0, 0, new AgentRates(own == null ? null : own.ifVarying(), null, null));
    }

    /** This protocol with other noise. */
    public Perturbed withNoise(Rated next) {
        return new Perturbed(
                base,
                next.constant(),
                experimentation,
                new AgentRates(rates.own(), next.ifVarying(), rates.experimentation()));
    }

    /** This protocol with other experimentation. */
    public Perturbed withExperimentation(Rated next) {
        return new Perturbed(
                base, noise, next.constant(), new AgentRates(rates.own(), rates.noise(), next.ifVarying()));
    }

    /** Whether one of its rates, or one of a role's, depends on the agent. */
    public boolean ratesVary() {
        return rates.vary()
                || (base instanceof ByRole byRole && byRole.roles().stream().anyMatch(Perturbed::ratesVary));
    }

    /** What the loops that serve it are compiled for. */
    public Object shape() {
        return List.of(base.shape(), rate() > 0, rates.vary());
    }

    /** Refuses, with the reason, a setting in which it makes no sense. */
    public void requireSuited(Setting setting) {
        if (experimentation > 0 || rates.experimentation() != null) {
            setting.requireOrdered("experimentation");
            if (base instanceof BirthDeath) {
                throw new InvalidInputException("birth-death has no reviser who could experiment: use noise");
            }
        }
        base.requireSuited(setting);
    }

    /** Adds what a short cut must be able to handle in order to play this protocol. */
    public void addFacts(Set<Fact> facts) {
        base.addFacts(facts);
        if (rate() > 0) {
            facts.add(Fact.NOISE);
        }
        if (rates.vary()) {
            facts.add(Fact.AGENT_RATES);
        }
    }

    /** The probability that noise or experimentation perturbs a revision. */
    public double rate() {
        return noise + experimentation * (1 - noise);
    }

    /** Whether a strategy that nobody plays can never come back. */
    public boolean keepsToPresentStrategies() {
        return rate() == 0 && !rates.vary() && base.imitates();
    }

    /** Who revises at a tick of its Markov chain. It throws, with the reason, if a schedule gives it none. */
    public Revisers revisers(Timing timing) {
        if (timing.isOneAtATime()) {
            return Revisers.ONE;
        }
        if (!timing.isTogether()) {
            throw new InvalidInputException(
                    "an exact chain takes random-independent updating, or agents who revise together, and not "
                            + timing);
        }
        Require.that(timing.probability() > 0, "revision_probability", 0, "above 0 for an exact chain");
        if (!(base instanceof UserProtocol) && !base.isIndependent()) {
            throw new InvalidInputException("agents who revise together under this protocol share what they draw, so it"
                    + " has an exact chain only if they revise one at a time");
        }
        return new Revisers(timing.revisions(), timing.probability());
    }

    /** Of a revision that is perturbed, draws whether noise replaces the protocol's choice. */
    public boolean drawsNoise(RandomSource random) {
        return experimentation == 0 || random.chance(noise / rate());
    }

    /** Ends a revision that is perturbed, and in which noise or else the protocol has chosen {@code next}. */
    public int experiment(int next, boolean noisy, int strategies, RandomSource random) {
        boolean steps = !noisy || (experimentation > 0 && random.chance(experimentation));
        return steps ? step(next, 2 * random.nextInt(2) - 1, strategies) : next;
    }

    /** Those of the protocol, after noise and experimentation. */
    public double[] choiceProbabilities(Outlook outlook) {
        return choices(outlook).toDoubles();
    }

    /** The same, however small. */
    ExtendedVector choices(Outlook outlook) {
        if (rates.vary()) {
            throw new InvalidInputException(
                    "a protocol whose rates depend on the agent cannot state its choice probabilities, so it can be simulated but has no theory");
        }
        return perturb(base.choices(outlook));
    }

    /** What noise and experimentation make of a protocol's choice probabilities. */
    public ExtendedVector perturb(ExtendedVector stated) {
        if (rate() == 0) {
            return stated;
        }
        int strategies = stated.size();
        ExtendedVector next = new ExtendedVector(strategies);
        ExtendedDouble uniform = ExtendedDouble.of(noise).times(1.0 / strategies);
        for (int strategy = 0; strategy < strategies; strategy++) {
            ExtendedDouble chosen = stated.get(strategy).times(1 - noise).plus(uniform);
            next.add(strategy, chosen.times(1 - experimentation));
            for (int direction = -1; direction <= 1 && experimentation > 0; direction += 2) {
                next.add(step(strategy, direction, strategies), chosen.times(experimentation / 2));
            }
        }
        return next;
    }

    /** One level up or down, where there is one. */
    public static int step(int strategy, int direction, int strategies) {
        return Math.max(0, Math.min(strategies - 1, strategy + direction));
    }
}
