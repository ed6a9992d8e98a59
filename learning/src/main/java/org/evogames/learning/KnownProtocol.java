package org.evogames.learning;

import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.protocol.Perturbed;
import org.evogames.learning.internal.protocol.UserProtocol;
import org.jspecify.annotations.Nullable;

/** A protocol that the library made: one of its own, or any with noise. It is the public face of a {@link Perturbed}. */
sealed class KnownProtocol implements RevisionProtocol permits KnownLocalRule {
    private final Perturbed definition;
    private final Perturbed unperturbed;

    KnownProtocol(Perturbed definition) {
        this.definition = definition;
        this.unperturbed = new Perturbed(definition.base(), 0, 0);
    }

    /** Any protocol as the engine and the theory see it. */
    static Perturbed definitionOf(RevisionProtocol protocol) {
        return protocol instanceof KnownProtocol known
                ? known.definition
                : new Perturbed(
                        new UserProtocol(protocol, state -> protocol.choiceProbabilities(new Mixture(state))), 0, 0);
    }

    /** A run does not come this way: only a user's protocol that calls this one does. */
    @Override
    public int revise(Agent agent, RandomSource random) {
        if (definition.rates().vary()) {
            return agent.follow(definition, random);
        }
        if (definition.rate() == 0 || !random.chance(definition.rate())) {
            return chosen(agent, random);
        }
        boolean noisy = definition.drawsNoise(random);
        int next = noisy ? random.nextInt(agent.strategies()) : chosen(agent, random);
        return definition.experiment(next, noisy, agent.strategies(), random);
    }

    private int chosen(Agent agent, RandomSource random) {
        return definition.base() instanceof UserProtocol own
                ? own.protocol().revise(agent, random)
                : agent.follow(unperturbed, random);
    }

    @Override
    public double[] choiceProbabilities(Mixture mixture) {
        return definition.choiceProbabilities(mixture.state);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof KnownProtocol that && definition.equals(that.definition);
    }

    @Override
    public final int hashCode() {
        return definition.hashCode();
    }

    @Override
    public String toString() {
        return definition.toString();
    }
}
