package org.evogames.learning.internal.world;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.evogames.core.learner.Cohort;
import org.evogames.core.learner.Memory;
import org.evogames.core.learner.Outcome;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.learners.GivenCohort;
import org.evogames.learning.internal.learners.ScaledTurn;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.traits.Trait;
import org.evogames.learning.world.Individual;
import org.jspecify.annotations.Nullable;

/** What the agents have learnt for a {@link Trait.Learning}: one memory, whose members are the agents in each situation. */
final class LearnerColumn extends Column {
    private final int situations;
    private final int choices;
    /** The last choice of each member, or -1 once that has been rewarded. */
    private final short[] chosen;

    private final Asked asked = new Asked();
    private @Nullable Memory memory;
    private @Nullable World world;

    LearnerColumn(Trait.Learning trait, int agents, JointTurn joint) {
        super(trait, agents, joint);
        this.situations = trait.situations();
        this.choices = trait.choices();
        this.chosen = new short[agents * situations];
        Arrays.fill(chosen, (short) -1);
    }

    /** The members of {@code trait} among so many agents, as its learner is told of them. */
    static Cohort cohortOf(Trait.Learning trait, int agents, Supplier<RandomSource> stream) {
        return new GivenCohort(agents * trait.situations(), agents, trait.choices(), trait.choices(), false, stream);
    }

    @Override
    public void start(World run, RandomSource random) {
        Trait.Learning learning = (Trait.Learning) trait;
        world = run;
        memory = learning.learner().start(cohortOf(learning, run.size(), () -> random));
    }

    Memory memory() {
        return Objects.requireNonNull(memory);
    }

    /** The turn of {@code agent} in a situation. */
    Asked turn(int agent, int situation) {
        asked.agent = agent;
        asked.member = agent * situations + Objects.checkIndex(situation, situations);
        return asked;
    }

    /** Notes the choice in the last {@link #turn}, and returns it. */
    int chose(int choice) {
        joint.requireOwn(asked.agent, trait);
        chosen[asked.member] = (short) Objects.checkIndex(choice, choices);
        return choice;
    }

    /** The outcome of the choice that {@code agent} has made in a situation. {@code payoffOf} is null if only its own payoff is known. */
    Outcome outcome(int agent, int situation, double payoff, @Nullable IntToDoubleFunction payoffOf) {
        joint.requireOwn(agent, trait);
        Asked outcome = turn(agent, situation);
        if (chosen[outcome.member] < 0) {
            throw new IllegalStateException("agent " + agent + " has made no choice of " + trait + " in situation "
                    + situation + " since its last reward there");
        }
        outcome.payoffOf = payoffOf;
        outcome.earned(Payoffs.checked(payoffOf == null ? payoff : payoffOf.applyAsDouble(chosen[outcome.member])));
        return outcome;
    }

    /** Ends the last {@link #outcome}, so that its choice is rewarded only once. */
    void rewarded() {
        chosen[asked.member] = -1;
    }

    @Override
    public double get(int agent, int place) {
        return memory().chance(turn(agent, place / choices), place % choices);
    }

    @Override
    void endStep(RandomSource random) {
        memory().endStep(random);
    }

    @Override
    public void draw(int agent, RandomSource random) {}

    /** What agents have learnt does not make them alike or unlike. */
    @Override
    public boolean areAlike(int one, int other) {
        return true;
    }

    @Override
    public int code(int agent) {
        return 0;
    }

    /** What the learner is shown. The agent's neighbours count as its opponents, but nothing is known of what they play. */
    final class Asked extends ScaledTurn implements Outcome {
        private int agent;
        private int member;
        private double payoff;
        private double largest;
        private @Nullable IntToDoubleFunction payoffOf;

        /** There is no game to tell the size of the payoffs, so the largest reward so far stands for it. */
        private void earned(double reward) {
            payoff = reward;
            if (Math.abs(reward) > largest) {
                largest = Math.abs(reward);
                setUnit(largest);
            }
        }

        @Override
        public Individual individual() {
            return Objects.requireNonNull(world).handles().at(agent);
        }

        @Override
        public int member() {
            return member;
        }

        @Override
        public int agent() {
            return agent;
        }

        @Override
        public int strategy() {
            return Math.max(0, chosen[member]);
        }

        @Override
        public int opponents() {
            return neighbours();
        }

        @Override
        public int opponent(int index) {
            return neighbour(index);
        }

        @Override
        public int opponentRole(int index) {
            return individual().neighbour(index).role();
        }

        @Override
        public int neighbours() {
            return individual().neighbours();
        }

        @Override
        public int neighbour(int index) {
            return individual().neighbour(index).index();
        }

        @Override
        public double payoff() {
            return payoff;
        }

        @Override
        public double lowestPayoff() {
            return Double.NaN;
        }

        @Override
        public double highestPayoff() {
            return Double.NaN;
        }

        @Override
        public double forgonePayoff(int alternative) {
            if (payoffOf == null) {
                throw new IllegalStateException("the learner of " + trait
                        + " asks what other choices would have earned: reward it with a function of the choice");
            }
            return Payoffs.checked(payoffOf.applyAsDouble(Objects.checkIndex(alternative, choices)));
        }

        @Override
        public int opponentStrategy(int index) {
            throw new IllegalStateException("the learner of " + trait
                    + " asks what an opponent played, which a reward does not tell: make that its situation");
        }
    }
}
