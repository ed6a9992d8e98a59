package org.example.study;

import java.util.stream.IntStream;
import org.evogames.core.Model;
import org.evogames.core.ModelFamily;
import org.evogames.core.Parameter;
import org.evogames.core.Point;
import org.evogames.core.Require;
import org.evogames.games.Game;
import org.evogames.learning.PopulationModel;
import org.evogames.learning.RevisionProtocol;
import org.evogames.spatial.Topologies;
import org.evogames.spatial.Topology;

/** The volunteer's dilemma in separate teams, whose members switch while they earn less than they aspire to. */
public final class Volunteers implements ModelFamily {
    private static final int AGENTS = 120;
    private static final int VOLUNTEER = 0;
    private static final Parameter<Integer> TEAM = Parameter.integer("team", 4, "Members of a team, a divisor of 120");
    private static final Parameter<Double> COST = Parameter.number("cost", 0.3, "What volunteering costs, 0 to 1");
    private static final Parameter<Double> ASPIRATION =
            Parameter.number("aspiration", 0.5, "The payoff that satisfies");

    /** Called by the command line, which finds this class in META-INF/services. */
    public Volunteers() {}

    @Override
    public Model<?> build(Point point) {
        return PopulationModel.builder()
                .game(dilemma(Require.probability("cost", point.get(COST))))
                .topology(teams(point.get(TEAM)))
                .protocol(satisficing(point.get(ASPIRATION)))
                .initialShares(0, 1)
                .build();
    }

    private static Game dilemma(double cost) {
        return Game.of(2, (own, others) -> own == VOLUNTEER ? 1 - cost : Math.min(1, others.count(VOLUNTEER)));
    }

    private static Topology teams(int size) {
        Require.that(size > 0 && AGENTS % size == 0, "team", size, "a divisor of " + AGENTS);
        return Topologies.of(
                AGENTS,
                node -> IntStream.range(0, size)
                        .map(place -> node / size * size + place)
                        .filter(other -> other != node)
                        .toArray());
    }

    private static RevisionProtocol satisficing(double aspiration) {
        return (agent, random) -> agent.payoff() >= aspiration ? agent.strategy() : 1 - agent.strategy();
    }
}
