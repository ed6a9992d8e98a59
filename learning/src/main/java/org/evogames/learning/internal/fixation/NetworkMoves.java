package org.evogames.learning.internal.fixation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.evogames.core.InvalidInputException;
import org.evogames.learning.internal.chain.MoveRule;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.mixed.Revisers;
import org.evogames.learning.internal.numeric.ExtendedDouble;
import org.evogames.learning.internal.numeric.ExtendedVector;
import org.evogames.learning.internal.protocol.NetworkState;
import org.evogames.learning.internal.protocol.Perturbed;
import org.evogames.learning.internal.state.Setting;

/** The chain of a small network. A state's digits, one for each agent, tell which of some strategies it plays. */
final class NetworkMoves implements MoveRule {
    static final int MOST_STATES = 1 << 16;

    /** Agents who revise together can reach every state from every other. */
    static final int MOST_JOINT_MOVES = 4_200_000;

    private final NetworkState network;
    private final Perturbed protocol;
    private final Revisers revisers;
    private final int[] among;
    private final Twins twins;

    /** What a step in each agent's digit adds to a state's number; last, the number of states. */
    private final int[] units;

    private long listed;

    /** For two strategies {@code among} the game's, or all of them, in ascending order. */
    NetworkMoves(Setting setting, Perturbed protocol, Links opponents, Links observed, int[] among) {
        int agents = opponents.topology().size();
        if (StrictMath.pow(among.length, agents) > MOST_STATES) {
            throw new InvalidInputException(
                    among.length == 2
                            ? "an exact chain takes a network of up to 16 agents, and this has " + agents
                            : "other strategies can appear, and the exact chain then has more than 65536 states");
        }
        this.network = new NetworkState(setting, opponents, observed);
        this.protocol = protocol;
        this.revisers = protocol.revisers(setting.timing());
        this.among = among;
        // A payoff that is no sum over opponents may depend on their order.
        this.twins = setting.tables().isPresent() ? Twins.of(opponents, observed) : Twins.NONE;
        this.units = IntStream.iterate(1, unit -> unit * among.length)
                .limit(agents + 1L)
                .toArray();
    }

    private int agents() {
        return units.length - 1;
    }

    @Override
    public int states() {
        return units[agents()];
    }

    /** The state in which everyone plays the strategy with this digit. */
    int uniform(int digit) {
        return (states() - 1) / (among.length - 1) * digit;
    }

    /** The states with one mutant among residents. */
    int[] withOneMutant(int mutant, int resident) {
        return IntStream.range(0, agents())
                .map(agent -> twins.representative(uniform(resident) + (mutant - resident) * units[agent], units))
                .toArray();
    }

    @Override
    public void movesFrom(int state, Moves moves) {
        if (twins.representative(state, units) != state) {
            return;
        }
        int[] digits = new int[agents()];
        Arrays.setAll(digits, agent -> state / units[agent] % among.length);
        network.play(agent -> among[digits[agent]]);
        ExtendedVector[] choices = new ExtendedVector[agents()];
        for (int agent = 0; agent < agents(); agent++) {
            ExtendedVector all = network.choices(agent, protocol);
            choices[agent] = among.length == all.size() ? all : Edge.between(all, among[0], among[1]);
        }
        new Tick(digits, choices, moves).list(0, revisers.number(), state, ExtendedDouble.ONE);
    }

    /** Lists the outcomes of one tick, agent by agent. */
    private final class Tick {
        private final int[] digits;
        private final ExtendedVector[] choices;
        private final Moves moves;

        Tick(int[] digits, ExtendedVector[] choices, Moves moves) {
            this.digits = digits;
            this.choices = choices;
            this.moves = moves;
        }

        /** Where a number of revisers is drawn, so many of them are {@code left} among the agents from this one on. */
        void list(int agent, int left, int state, ExtendedDouble probability) {
            boolean drawn = revisers.number() > 0;
            if (probability.isZero()) {
                return;
            }
            if (agent == agents() || (drawn && left == 0)) {
                if (++listed > MOST_JOINT_MOVES) {
                    throw new InvalidInputException("agents who revise together make too many moves on this network");
                }
                moves.add(twins.representative(state, units), probability);
                return;
            }
            double revises = drawn ? (double) left / (agents() - agent) : revisers.probability();
            ExtendedDouble passed = ExtendedDouble.of(1 - revises);
            if (drawn) {
                list(agent + 1, left, state, probability.times(passed));
            }
            for (int next = 0; next < among.length; next++) {
                ExtendedDouble chance = choices[agent].get(next).times(revises);
                chance = !drawn && next == digits[agent] ? chance.plus(passed) : chance;
                list(agent + 1, left - 1, state + (next - digits[agent]) * units[agent], probability.times(chance));
            }
        }
    }
}
