package org.evogames.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.evogames.spatial.Neighbourhood.MOORE;
import static org.evogames.spatial.Neighbourhood.VON_NEUMANN;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.evogames.core.InvalidInputException;
import org.evogames.core.random.RandomStreams;
import org.evogames.games.Game;
import org.evogames.games.GroupGame;
import org.evogames.games.MatrixGame;
import org.evogames.games.Opponents;
import org.evogames.games.pricing.PriceCompetition;
import org.evogames.spatial.Topologies;
import org.evogames.spatial.Topology;
import org.evogames.spatial.TopologySource;

class AnyCompositionTest {
    private static final int AGENTS = 20;

    @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
    @Property(seed = "1", tries = 2000)
    void anyPartsRunAndKeepTheInvariantsOrAreRefusedWithAReason(
            @ForAll("games") Game game,
            @ForAll("topologies") TopologySource topology,
            @ForAll("topologies") TopologySource observing,
            @ForAll("protocols") RevisionProtocol protocol,
            @ForAll("schedules") Schedule schedule,
            @ForAll @IntRange(max = 4095) int scrambled) {
        int options = (scrambled * 0x9E3779B9) >>> 20;
        boolean averaged = (options & 1) != 0;
        boolean selfPlay = (options & 6) == 0;
        boolean fixes = (options & 24) == 0;
        var builder = PopulationModel.builder()
                .game(game)
                .topology(topology)
                .observing((options & 32) == 0 ? observing : topology)
                .protocol(protocol.withNoise((options & 64) == 0 ? 0.1 : 0)
                        .withExperimentation((options & 896) == 0 ? 0.2 : 0))
                .schedule(schedule)
                .averagePayoffs(averaged)
                .selfPlay(selfPlay);
        PopulationModel model;
        try {
            model = (fixes ? builder.fixed("zealot", 0, 7) : builder).build();
        } catch (InvalidInputException refusal) {
            assertThat(refusal.getMessage()).hasSizeGreaterThan(30).doesNotContain("\n");
            Statistics.collect(false);
            return;
        }
        Statistics.collect(true);
        Statistics.coverage(coverage -> coverage.check(true).percentage(percent -> percent > 50));
        PopulationRun run = model.start(RandomStreams.of(scrambled));
        PopulationRun unobserved = model.start(RandomStreams.of(scrambled));
        for (int step = 0; step < 3; step++) {
            run.step();
            model.metrics().forEach(metric -> assertThat(metric.of(run)).isFinite());
            for (int agent = 0; agent < AGENTS; agent++) {
                assertThat(run.payoff(agent)).isCloseTo(afresh(game, run, agent, selfPlay, averaged), within(1e-9));
            }
        }
        int[] counts = new int[game.strategies()];
        IntStream.range(0, AGENTS).forEach(agent -> counts[run.strategy(agent)]++);
        assertThat(IntStream.range(0, counts.length).map(run::count).toArray()).isEqualTo(counts);
        assertThat(!fixes || run.strategy(7) == 0).isTrue();
        unobserved.step(3);
        assertThat(IntStream.range(0, AGENTS).filter(agent -> run.strategy(agent) != unobserved.strategy(agent)))
                .isEmpty();
    }

    private static double afresh(Game game, PopulationRun run, int agent, boolean selfPlay, boolean averaged) {
        Topology topology = run.topology();
        int[] opponents = IntStream.range(0, topology.degree(agent) + (selfPlay ? 1 : 0))
                .map(index -> run.strategy(index < topology.degree(agent) ? topology.neighbour(agent, index) : agent))
                .toArray();
        return game.payoff(run.strategy(agent), Opponents.of(opponents))
                / (averaged && !(game instanceof GroupGame) ? Math.max(1, opponents.length) : 1);
    }

    @Provide
    Arbitrary<Game> games() {
        return Arbitraries.of(
                MatrixGame.prisonersDilemma(5, 3, 1, 0),
                MatrixGame.rockPaperScissors(1, 1),
                MatrixGame.singleOptimumCoordination(4),
                MatrixGame.of(1, (own, other) -> 2),
                MatrixGame.of(2, (own, other) -> 0),
                Game.publicGoods(3, 1),
                PriceCompetition.onLines(),
                PriceCompetition.onLines().withPrices(2, 0.2),
                PriceCompetition.onPlane());
    }

    @Provide
    Arbitrary<TopologySource> topologies() {
        return Arbitraries.of(
                Topologies.complete(AGENTS),
                Topologies.star(AGENTS),
                Topologies.ring(AGENTS, 4),
                Topologies.torus(5, 4, MOORE),
                Topologies.lattice(4, 5, VON_NEUMANN),
                Topologies.scaleFree(AGENTS, 1),
                Topologies.smallWorld(AGENTS, 2, 0.5),
                Topologies.randomRegular(AGENTS, 3),
                Topologies.random(AGENTS, 1),
                Topologies.of(AGENTS, agent -> new int[0]));
    }

    @Provide
    Arbitrary<RevisionProtocol> protocols() {
        return Arbitraries.oneOf(
                Arbitraries.of(Parts.simple()),
                Arbitraries.of(List.copyOf(Parts.compared().values())));
    }

    @Provide
    Arbitrary<Schedule> schedules() {
        return Arbitraries.of(
                Schedule.RANDOM_INDEPENDENT,
                Schedule.RANDOM_ORDER,
                Schedule.SYNCHRONOUS,
                Schedule.fixedNumber(3),
                Schedule.eachWithProbability(0.3));
    }
}
