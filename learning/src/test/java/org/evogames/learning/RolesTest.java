package org.evogames.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.evogames.core.InvalidInputException;
import org.evogames.core.random.RandomSource;
import org.evogames.core.random.RandomStreams;
import org.evogames.games.AsymmetricGame;
import org.evogames.games.BimatrixGame;
import org.evogames.games.Game;
import org.evogames.games.Group;
import org.evogames.games.GroupGame;
import org.evogames.games.MatrixGame;
import org.evogames.games.StrategyGrid;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.internal.payoffs.PlainPayoffs;
import org.evogames.learning.internal.plan.Plan;
import org.evogames.learning.internal.protocol.PayoffsRead;
import org.evogames.learning.internal.shortcuts.kept.KeptPayoffs;
import org.evogames.learning.internal.state.Population;
import org.evogames.spatial.Neighbourhood;
import org.evogames.spatial.Topologies;
import org.evogames.spatial.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RolesTest {
    private static final double[][] ROWS = {{1, 0, 0.6}, {0.2, 0.9, 0.1}};
    private static final double[][] COLUMNS = {{0, 2, 0.5}, {1.5, 0.3, 1}};
    private static final BimatrixGame GAME = BimatrixGame.of(ROWS, COLUMNS);
    private static final RevisionProtocol FERMI = Protocols.fermi(1).withNoise(0.05);
    private static final RevisionProtocol LOGIT = Protocols.logit(1).withNoise(0.2);

    /** A ring with one chord. */
    private static final int[][] LINKS = {{1, 2, 4}, {0, 2}, {0, 1, 3}, {2, 4}, {0, 3}};

    private static final Topology NETWORK = Topologies.of(5, agent -> LINKS[agent]);

    private static Schedule schedule(boolean together) {
        return together ? Schedule.SYNCHRONOUS : Schedule.RANDOM_INDEPENDENT;
    }

    private static boolean linked(int one, int other) {
        return Arrays.stream(LINKS[one]).anyMatch(node -> node == other);
    }

    @ParameterizedTest
    @CsvSource({"false,false,true", "false,true,false", "true,false,false", "true,true,true"})
    void twoPopulationsFollowTheExactLaw(boolean onNetwork, boolean together, boolean rowsImitate) {
        int[] roles = onNetwork || together ? new int[] {0, 0, 1, 1, 0} : new int[] {0, 0, 0, 1, 1};
        int[] start = onNetwork || together ? new int[] {0, 1, 2, 1, 1} : new int[] {0, 1, 1, 2, 1};
        ExactStep.Earning payoff = (agent, state) -> {
            var games = IntStream.range(0, 5)
                    .filter(other -> roles[other] != roles[agent] && (!onNetwork || linked(agent, other)))
                    .mapToDouble(other ->
                            roles[agent] == 0 ? ROWS[state[agent]][state[other]] : COLUMNS[state[other]][state[agent]])
                    .summaryStatistics();
            return together ? games.getAverage() : games.getSum();
        };
        PopulationModel model = PopulationModel.builder()
                .game(GAME)
                .topology(onNetwork ? NETWORK : Topologies.complete(5))
                .role("row", 3, rowsImitate ? FERMI : LOGIT)
                .role("column", 2, rowsImitate ? LOGIT : FERMI)
                .placing(agent -> roles[agent])
                .initialStrategies(agent -> start[agent])
                .schedule(schedule(together))
                .averagePayoffs(together)
                .build();
        IntPredicate imitates = agent -> (roles[agent] == 0) == rowsImitate;
        new ExactStep(
                        Arrays.stream(roles).mapToObj(role -> 2 + role).toList(),
                        payoff,
                        (one, other) -> roles[one] == roles[other] && (!onNetwork || linked(one, other)),
                        imitates,
                        agent -> imitates.test(agent) ? 0.05 : 0.2)
                .assertHolds("two populations " + onNetwork + together, model, start, together);
    }

    @Test
    void threePopulationsFollowTheExactLaw() {
        AsymmetricGame.Payoff entry =
                (role, profile) -> (role + 1) * profile[role] * (profile[(role + 1) % 3] - 0.7) + profile[2];
        int[] start = {0, 1, 1, 0, 1};
        PopulationModel model = PopulationModel.builder()
                .game(AsymmetricGame.of(new int[] {2, 2, 2}, entry))
                .role("a", 2, FERMI)
                .role("b", 2, LOGIT)
                .role("c", 1, LOGIT)
                .initialStrategies(agent -> start[agent])
                .build();
        ExactStep.Earning payoff = (agent, state) -> IntStream.range(0, 4)
                .mapToDouble(pair -> entry.of(agent / 2, new int[] {
                    state[agent / 2 == 0 ? agent : pair / 2], state[agent / 2 == 1 ? agent : 2 + pair % 2], state[4]
                }))
                .average()
                .orElseThrow();
        new ExactStep(
                        Collections.nCopies(5, 2),
                        payoff,
                        (one, other) -> one / 2 == other / 2,
                        agent -> agent < 2,
                        agent -> agent < 2 ? 0.05 : 0.2)
                .assertHolds("three populations", model, start, false);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void firmsWithCostsAndRulesOfTheirOwnFollowTheExactLaw(boolean together) {
        StrategyGrid grid = new StrategyGrid("quantity", 0.5, 1.5, 3);
        int[] start = {0, 1, 2, 1};
        PopulationModel model = PopulationModel.builder()
                .game(Game.byPlayer(
                        grid,
                        (own, firms) -> grid.level(own)
                                * (6 - grid.level(own) - grid.total(firms) - 0.3 * firms.agent() - firms.role())))
                .role("imitator", 2, FERMI)
                .role("optimiser", 2, LOGIT)
                .initialStrategies(agent -> start[agent])
                .schedule(schedule(together))
                .build();
        ExactStep.Earning profit = (firm, state) ->
                (1 + state[firm]) / 2.0 * (4 - Arrays.stream(state).sum() / 2.0 - 0.3 * firm - (firm < 2 ? 0 : 1));
        new ExactStep(
                        Collections.nCopies(4, 3),
                        profit,
                        (one, other) -> true,
                        firm -> firm < 2,
                        firm -> firm < 2 ? 0.05 : 0.2)
                .assertHolds("firms " + together, model, start, together);
    }

    @ParameterizedTest
    @CsvSource({"false,true", "true,true", "false,false"})
    void overlappingGroupsFollowTheExactLaw(boolean together, boolean imitates) {
        int[] start = {0, 1, 0, 0, 1};
        PopulationModel model = PopulationModel.builder()
                .game(GroupGame.publicGoods(3, 0.5, 2).inOverlappingGroups())
                .topology(NETWORK)
                .protocol(imitates ? FERMI : LOGIT)
                .initialStrategies(agent -> start[agent])
                .schedule(schedule(together))
                .averagePayoffs(together)
                .build();
        ExactStep.Earning payoff = (agent, state) -> {
            var groups = IntStream.concat(IntStream.of(agent), Arrays.stream(LINKS[agent]))
                    .mapToDouble(centre -> {
                        int cooperators = 1
                                - state[centre]
                                + Arrays.stream(LINKS[centre])
                                        .map(member -> 1 - state[member])
                                        .sum();
                        return (cooperators < 2 ? 0 : 1.5 * cooperators / (LINKS[centre].length + 1))
                                - 0.5 * (1 - state[agent]);
                    })
                    .summaryStatistics();
            return together ? groups.getAverage() : groups.getSum();
        };
        new ExactStep(
                        Collections.nCopies(5, 2),
                        payoff,
                        RolesTest::linked,
                        agent -> imitates,
                        agent -> imitates ? 0.05 : 0.2)
                .assertHolds("overlapping " + together + imitates, model, start, together);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 12})
    void whatAProtocolReadsInOverlappingGroupsStaysCurrent(int strategies) {
        GroupGame game = GroupGame.of(
                strategies, (own, group) -> 0.1 * own + Math.sqrt(group.count(0)) - 0.3 * group.count(own));
        Topology torus = Topologies.torus(5, 5, Neighbourhood.VON_NEUMANN);
        PopulationRun run = PopulationModel.builder()
                .game(game.inOverlappingGroups())
                .topology(torus)
                .protocol(FERMI)
                .build()
                .start(RandomStreams.of(1));
        Population population = run.state();
        Payoffs kept = new KeptPayoffs(new Plan(Set.of(), Set.of()), population, PayoffsRead.EARNED, population.shape())
                .insteadOf(PlainPayoffs.of(population));
        RandomSource random = RandomStreams.of(2).dynamics();
        for (int move = 0; move < 500; move++) {
            int mover = random.nextInt(25);
            int from = run.strategy(mover);
            int to = random.nextInt(strategies);
            population.strategies().move(mover, from, to);
            kept.moved(mover, from, to);
            int agent = random.nextInt(25);
            double total = 0;
            for (int i = -1; i < 4; i++) {
                int centre = i < 0 ? agent : torus.neighbour(agent, i);
                int[] counts = new int[strategies];
                IntStream.range(-1, 4)
                        .forEach(j -> counts[run.strategy(j < 0 ? centre : torus.neighbour(centre, j))]++);
                total += game.payoff(run.strategy(agent), Group.of(counts));
            }
            assertThat(kept.of(agent, run.strategy(agent))).isCloseTo(total, within(1e-13));
        }
    }

    @Test
    void aGroupGameIsOneGameAndSoIsNotAveraged() {
        PopulationRun run = PopulationModel.builder()
                .game(GroupGame.publicGoods(3, 1).inGroupsOf(4))
                .initial(3, 7)
                .protocol(FERMI)
                .averagePayoffs(true)
                .build()
                .start(RandomStreams.of(1));
        assertThat(run.payoff(9)).isCloseTo(3.0 / 4 * 3 * 3 / 9, within(1e-14));
    }

    @Test
    void everyProtocolKeepsEachRoleOnItsOwnStrategiesAndItsCountsRight() {
        BimatrixGame wide = BimatrixGame.of(
                        2, 11, (row, column) -> (row + column) % 3, (row, column) -> row * column % 4)
                .withGrids(new StrategyGrid("a", 0, 1, 2), new StrategyGrid("b", 0, 1, 11));
        List<RevisionProtocol> protocols = new ArrayList<>(Parts.simple());
        protocols.remove(Protocols.birthDeath(0.5));
        protocols.add(
                Protocols.compare(Candidates.direct(3), Matching.trials(2), Decision.best(TieBreaker.RANDOM_WALK)));
        protocols.add(Protocols.compare(Candidates.imitative(2), Matching.trials(1), Decision.linearAttraction()));
        for (int index = 0; index < 2 * protocols.size(); index++) {
            RevisionProtocol protocol = protocols.get(index / 2).withNoise(0.1);
            var builder = PopulationModel.builder()
                    .game(wide)
                    .role("row", 8, protocol)
                    .role("column", 8, protocol.withExperimentation(0.1))
                    .averagePayoffs(true)
                    .schedule(index % 4 < 2 ? Schedule.RANDOM_ORDER : Schedule.eachWithProbability(0.6));
            PopulationRun run = (index % 2 == 0
                            ? builder
                            : index % 3 == 0 ? builder.rematching(2) : builder.topology(Topologies.ring(16, 4)))
                    .build()
                    .start(RandomStreams.of(index));
            run.step(20);
            int[][] counts = {new int[2], new int[11]};
            IntStream.range(0, 16).forEach(agent -> counts[run.role(agent)][run.strategy(agent)]++);
            assertThat(run.counts("row")).isEqualTo(counts[0]);
            assertThat(run.counts("column")).isEqualTo(counts[1]);
            assertThat(run.meanPayoff("row"))
                    .isCloseTo(
                            IntStream.range(0, 16)
                                            .filter(agent -> run.role(agent) == 0)
                                            .mapToDouble(run::payoff)
                                            .sum()
                                    / 8,
                            within(1e-12));
        }
    }

    @Test
    void rolesComeToRestAtAStrictEquilibriumAndNotBesideOne() {
        BimatrixGame battle =
                BimatrixGame.of(new double[][] {{2, 0, 0}, {0, 1, 0}}, new double[][] {{1, 0, 0}, {0, 2, 0}});
        for (RevisionProtocol protocol : List.of(Protocols.bestResponse(), Protocols.bestExperiencedPayoff())) {
            PopulationRun run = PopulationModel.builder()
                    .game(battle)
                    .role("row", 5, protocol)
                    .role("column", 5, protocol)
                    .initial("row", 0, 5)
                    .initial("column", 0, 5, 0)
                    .build()
                    .start(RandomStreams.of(1));
            assertThat(run.isAbsorbed()).isTrue();
            run.step(Long.MAX_VALUE);
            run.setStrategy(9, 2);
            assertThat(run.isAbsorbed()).isFalse();
        }
    }

    @Test
    void rolesPlacedAtRandomMeetEveryoneOfTheOtherThroughSampledTrials() {
        // Each tries all 3 opponents, so it finds their only strategy whatever their places are.
        RevisionProtocol tryAll = Protocols.compare(
                Candidates.allStrategies(), Matching.trials(3).withoutReplacement(), Decision.best(TieBreaker.MIN));
        PopulationModel model = PopulationModel.builder()
                .game(GAME)
                .role("row", 3, tryAll)
                .role("column", 3, tryAll)
                .observing(Topologies.ring(6, 2))
                .initial("row", 3, 0)
                .initial("column", 0, 3, 0)
                .schedule(Schedule.SYNCHRONOUS)
                .build();
        for (int seed = 0; seed < 20; seed++) {
            PopulationRun run = model.start(RandomStreams.of(seed));
            run.step(2);
            assertThat(run.counts("row")).containsExactly(0, 3);
            assertThat(run.counts("column")).containsExactly(3, 0, 0);
        }
    }

    @Test
    void aProtocolSeesTheDegreeOfANeighbour() {
        PopulationRun run = PopulationModel.builder()
                .game(MatrixGame.singleOptimumCoordination(4))
                .topology(NETWORK)
                .protocol((agent, random) -> agent.neighbourDegree(0))
                .schedule(Schedule.SYNCHRONOUS)
                .build()
                .start(RandomStreams.of(1));
        run.step();
        assertThat(IntStream.range(0, 5).map(run::strategy)).containsExactly(2, 3, 3, 3, 3);
    }

    @Test
    void badCombinationsAreRefusedWithTheReason() {
        Supplier<PopulationModel.Builder> two =
                () -> PopulationModel.builder().game(GAME).role("row", 4, FERMI).role("column", 4, FERMI);
        Map<String, PopulationModel.Builder> refused = Map.of(
                "has 2 roles",
                        PopulationModel.builder().game(GAME).protocol(FERMI).topology(NETWORK),
                "none for the whole", two.get().protocol(FERMI),
                "add up to the 5", two.get().topology(NETWORK),
                "name the role", two.get().initial(4, 2, 2),
                "one of [row, column]", two.get().initial("rows", 2, 2),
                "must be complete", two.get().topology(Topologies.ring(8, 2)).rematching(2),
                "no agent of role 1", two.get().topology(Topologies.ring(8, 2)).placing(agent -> agent % 2),
                "from 0 to 1", two.get().fixed("stubborn", 2, 0),
                "death-birth does",
                        PopulationModel.builder()
                                .game(GAME)
                                .role("row", 4, FERMI)
                                .role("column", 4, Protocols.birthDeath(1)),
                "need a network",
                        PopulationModel.builder()
                                .game(GroupGame.publicGoods(3, 1).inOverlappingGroups())
                                .protocol(FERMI)
                                .initial(2, 2));
        refused.forEach((reason, builder) -> assertThatThrownBy(builder::build)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(reason));
        assertThatThrownBy(() -> two.get().build().start(RandomStreams.of(1)).share(0))
                .hasMessageContaining("name the role");
    }
}
