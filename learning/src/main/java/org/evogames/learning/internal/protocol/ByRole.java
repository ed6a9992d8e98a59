package org.evogames.learning.internal.protocol;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.evogames.core.InvalidInputException;
import org.evogames.core.internal.NoisyLearner;
import org.evogames.core.learner.Learner;
import org.evogames.learning.internal.numeric.ExtendedVector;
import org.evogames.learning.internal.plan.Fact;
import org.evogames.learning.internal.state.Setting;

/**
 * A protocol or a learner for each role, each with its own noise. A population with no roles is one role if it has a learner,
 * is rematched, or plays a game by player.
 *
 * @param roles in the order of their numbers
 */
public record ByRole(List<Perturbed> roles) implements Protocol {
    @Override
    public ExtendedVector choices(Outlook outlook) {
        throw noTheory();
    }

    @Override
    public void addFacts(Set<Fact> facts) {
        facts.add(Fact.ROLES);
        roles.forEach(role -> role.addFacts(facts));
    }

    /** The protocol of all the agents that follow {@code protocol}. It throws if they have several roles. */
    public static Perturbed only(Perturbed protocol) {
        if (!(protocol.base() instanceof ByRole byRole)) {
            return protocol;
        }
        if (byRole.roles.size() > 1) {
            throw new InvalidInputException(
                    "each role has its own protocol: to change one, continue the run under another model");
        }
        return byRole.roles.get(0);
    }

    /** Whether an agent who has opponents can revise by {@code protocol} though it observes nobody. */
    public static boolean readsOpponentsAlone(Protocol protocol, Setting setting) {
        return protocol instanceof Learning
                || (setting.isAsymmetric() && protocol instanceof Comparison && !protocol.imitates());
    }

    /** The refusal of the theory. */
    public static InvalidInputException noTheory() {
        return new InvalidInputException(
                "the theory is for agents who are known by their strategies alone, and these have"
                        + " memories, roles in a symmetric game, partners drawn for each step or payoffs of their own");
    }

    @Override
    public boolean isIndependent() {
        return false;
    }

    @Override
    public boolean imitates() {
        return false;
    }

    @Override
    public PayoffsRead reads() {
        return roles.stream()
                .map(role -> role.base().reads())
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** Whether some role has a learner. */
    public boolean anyLearns() {
        return roles.stream().anyMatch(role -> role.base() instanceof Learning);
    }

    /** Whether every role has a learner. */
    public boolean allLearn() {
        return roles.stream().allMatch(role -> role.base() instanceof Learning);
    }

    /** The learner of {@code role}, if it has one. */
    public Optional<Learner> learner(int role) {
        return roles.get(role).base() instanceof Learning learning ? Optional.of(learning.learner()) : Optional.empty();
    }

    /**
     * A learner in the place of a role's protocol.
     *
     * @param learner without its noise
     */
    public record Learning(Learner learner) implements Protocol {
        /** Any learner as the engine sees it. */
        public static Perturbed of(Learner learner) {
            return learner instanceof NoisyLearner noisy
                    ? new Perturbed(new Learning(noisy.base()), noisy.noise(), 0)
                    : new Perturbed(new Learning(learner), 0, 0);
        }

        @Override
        public ExtendedVector choices(Outlook outlook) {
            throw noTheory();
        }

        @Override
        public void addFacts(Set<Fact> facts) {
            facts.add(Fact.LEARNER);
        }

        @Override
        public void requireSuited(Setting setting) {
            throw new InvalidInputException("a learner's memory is made when a run starts: build the model with it");
        }

        @Override
        public boolean imitates() {
            return false;
        }

        @Override
        public PayoffsRead reads() {
            return PayoffsRead.NONE;
        }
    }
}
