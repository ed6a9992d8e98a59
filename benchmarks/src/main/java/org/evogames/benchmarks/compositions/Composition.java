package org.evogames.benchmarks.compositions;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.evogames.core.random.RandomStreams;
import org.evogames.games.Game;
import org.evogames.games.GroupGame;
import org.evogames.games.MatrixGame;
import org.evogames.games.pricing.PriceCompetition;
import org.evogames.learning.Candidates;
import org.evogames.learning.Decision;
import org.evogames.learning.Matching;
import org.evogames.learning.PopulationModel;
import org.evogames.learning.Protocols;
import org.evogames.learning.RevisionProtocol;
import org.evogames.learning.Schedule;
import org.evogames.learning.TieBreaker;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.spatial.Neighbourhood;
import org.evogames.spatial.Topologies;
import org.evogames.spatial.Topology;
import org.evogames.spatial.TopologySource;

/**
 * One choice of each part. Its values are chosen so that most populations keep moving.
 *
 * @param game what is played
 * @param network who plays whom
 * @param protocol how agents revise
 * @param schedule when they do
 * @param averaged whether payoffs are averages
 * @param noisy whether a revision is replaced by a random strategy with the probability {@link #NOISE}
 * @param side the square root of the number of agents
 */
public record Composition(
        Played game, Network network, Revision protocol, Schedule schedule, boolean averaged, boolean noisy, int side) {
    static final double NOISE = 0.02;
    static final double MULTIPLIER = 4.5;

    /** The games. Those after the lambda are outside the covering sample. */
    public enum Played {
        TWO,
        THREE,
        PRICES_21,
        LEVELS_101,
        GROUP,
        LAMBDA,
        ORDERED_LAMBDA,
        DILEMMA,
        HANDICAP,
        ADVANTAGE,
        LEVELS_1001
    }

    /** The topologies, of 4 neighbours on average. The last has 8, and is outside the covering sample. */
    public enum Network {
        COMPLETE,
        RING,
        TORUS,
        SMALL_WORLD,
        SCALE_FREE,
        MOORE_TORUS
    }

    /** The protocols. Those after the lambda are outside the covering sample. */
    public enum Revision {
        FERMI,
        BEST_NEIGHBOUR,
        LOGIT,
        DEATH_BIRTH,
        PAIRWISE_DIFFERENCE,
        BEST_EXPERIENCED,
        LAMBDA,
        VOTER_LAMBDA,
        BETTER_LAMBDA,
        BEST_RESPONSE,
        BIRTH_DEATH
    }

    /** The number of agents. */
    public int agents() {
        return side * side;
    }

    /** Whether the parts go together. */
    boolean isPossible() {
        boolean needsPairs = protocol == Revision.PAIRWISE_DIFFERENCE || protocol == Revision.BEST_EXPERIENCED;
        return (isPairwise() || !needsPairs)
                && (protocol != Revision.BIRTH_DEATH || schedule.equals(Schedule.RANDOM_INDEPENDENT))
                && (game != Played.ORDERED_LAMBDA || network != Network.COMPLETE);
    }

    boolean isPairwise() {
        return game != Played.GROUP && game != Played.LAMBDA && game != Played.ORDERED_LAMBDA;
    }

    /** Of Fermi and logit. Totals over a whole population are scaled back to the size of one game. */
    double selection() {
        return network == Network.COMPLETE && !averaged && isPairwise() ? 1.0 / agents() : 1;
    }

    /** Of the Moran rules. */
    double intensity() {
        return selection() / 2;
    }

    /** The lambda game: volunteers pay 0.3, and the others gain by the share of volunteers around them. */
    static double volunteering(int own, int volunteers, int opponents) {
        return own == 0 ? 0.7 : 1.4 * volunteers / opponents;
    }

    /** The ordered lambda game: what an agent gains from one opponent. */
    static double distance(int own, int other) {
        return Math.abs(own - other) * 0.25;
    }

    Game played() {
        return switch (game) {
            case TWO -> MatrixGame.of(new double[][] {{1, 0.6}, {1.4, 0}});
            case DILEMMA -> MatrixGame.prisonersDilemma(1.65, 1, 0, 0);
            case ADVANTAGE -> MatrixGame.of(new double[][] {{1, 1}, {1.01, 1.01}});
            case HANDICAP -> MatrixGame.of(new double[][] {{1, 1}, {0.9, 0.9}});
            case THREE -> MatrixGame.of(new double[][] {{1, 0, 2}, {2, 1, 0}, {0, 2, 1}});
            case PRICES_21 -> PriceCompetition.onLines();
            case LEVELS_101 -> attrition(101);
            case LEVELS_1001 -> attrition(1001);
            case GROUP -> GroupGame.publicGoods(MULTIPLIER, 1);
            case LAMBDA -> Game.of(2, (own, opponents) -> volunteering(own, opponents.count(0), opponents.size()));
            case ORDERED_LAMBDA ->
                Game.of(5, (own, opponents) -> {
                    double total = 0;
                    for (int i = 0; i < opponents.size(); i++) {
                        total += distance(own, opponents.strategy(i));
                    }
                    return total;
                });
        };
    }

    /** The war of attrition for a prize of 1, with 1 added so that no payoff is negative. */
    private static MatrixGame attrition(int levels) {
        return MatrixGame.of(
                levels,
                (own, other) -> 1.5 + Integer.signum(own - other) / 2.0 - Math.min(own, other) / (levels - 1.0));
    }

    /** One draw of it, which both sides of a race share. */
    Topology topology() {
        TopologySource source = switch (network) {
            case COMPLETE -> Topologies.complete(agents());
            case RING -> Topologies.ring(agents(), 4);
            case TORUS -> Topologies.torus(side, side, Neighbourhood.VON_NEUMANN);
            case MOORE_TORUS -> Topologies.torus(side, side, Neighbourhood.MOORE);
            case SMALL_WORLD -> Topologies.smallWorld(agents(), 4, 0.1);
            case SCALE_FREE -> Topologies.scaleFree(agents(), 2);
        };
        return source.draw(RandomStreams.of(1).network());
    }

    private RevisionProtocol revision() {
        double selection = selection();
        return switch (protocol) {
            case FERMI -> Protocols.fermi(selection);
            case BEST_NEIGHBOUR -> Protocols.imitateBestNeighbour();
            case LOGIT -> Protocols.logit(selection);
            case DEATH_BIRTH -> Protocols.deathBirth(intensity());
            case BIRTH_DEATH -> Protocols.birthDeath(intensity());
            case PAIRWISE_DIFFERENCE ->
                Protocols.compare(Candidates.imitative(2), Matching.complete(), Decision.pairwiseDifference());
            case BEST_EXPERIENCED -> Protocols.bestExperiencedPayoff();
            case BEST_RESPONSE ->
                Protocols.compare(Candidates.allStrategies(), Matching.earnings(), Decision.best(TieBreaker.MIN));
            case LAMBDA ->
                (agent, random) -> {
                    int other = random.nextInt(agent.neighbours());
                    int theirs = agent.neighbourStrategy(other);
                    boolean copies = theirs != agent.strategy()
                            && random.nextDouble()
                                    < 1 / (1 + Math.exp(selection * (agent.payoff() - agent.neighbourPayoff(other))));
                    return copies ? theirs : agent.strategy();
                };
            case VOTER_LAMBDA -> (agent, random) -> agent.neighbourStrategy(random.nextInt(agent.neighbours()));
            case BETTER_LAMBDA ->
                (agent, random) -> {
                    int other = random.nextInt(agent.neighbours());
                    int theirs = agent.neighbourStrategy(other);
                    boolean copies = theirs != agent.strategy() && agent.neighbourPayoff(other) > agent.payoff();
                    return copies ? theirs : agent.strategy();
                };
        };
    }

    /** The composed model, but for how it starts. */
    public PopulationModel.Builder builder() {
        return PopulationModel.builder()
                .game(played())
                .topology(topology())
                .protocol(revision().withNoise(noisy ? NOISE : 0))
                .schedule(schedule)
                .averagePayoffs(averaged);
    }

    /** The composed model of the composition whose parts have these names, for a caller in another class loader. */
    public static PopulationModel model(
            String game, String network, String protocol, String schedule, boolean averaged, boolean noisy, int side) {
        Schedule named = CoveringSample.SCHEDULES.stream()
                .filter(each -> each.toString().equals(schedule))
                .findFirst()
                .orElseThrow();
        return new Composition(
                        Played.valueOf(game),
                        Network.valueOf(network),
                        Revision.valueOf(protocol),
                        named,
                        averaged,
                        noisy,
                        side)
                .builder()
                .build();
    }

    /** The same parts for another number of agents. */
    public Composition withSide(int other) {
        return new Composition(game, network, protocol, schedule, averaged, noisy, other);
    }

    /** The loop written for it. */
    public HandWritten byHand() {
        // A copy in which the choices are constants compiles as if the loop had been written for them alone.
        return Shape.of(this).create(HandWritten.class, HandLoop.class);
    }

    List<Object> choices() {
        return List.of(game, network, protocol, schedule, averaged ? "average" : "total", noisy ? "noise" : "no noise");
    }

    @Override
    public String toString() {
        return choices().stream()
                .map(choice -> choice.toString().toLowerCase(Locale.ROOT).replace('_', ' '))
                .collect(Collectors.joining(", "));
    }
}
