package org.evogames.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.evogames.core.InvalidInputException;
import org.evogames.core.experiment.Experiment;
import org.evogames.core.experiment.Results;
import org.evogames.core.learner.Memory;
import org.evogames.core.learner.Outcome;
import org.evogames.core.learner.Turn;
import org.evogames.core.random.RandomSource;
import org.evogames.core.random.RandomStreams;
import org.evogames.games.MatrixGame;
import org.evogames.learning.traits.Trait;
import org.evogames.learning.world.Individual;
import org.evogames.learning.world.Variable;
import org.evogames.spatial.Topologies;
import org.evogames.spatial.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Traits and variables of every type, and agents who have traits beside a strategy. */
class AnyTraitTest {
    private static final Trait.Value<List<Integer>> WORDS = Trait.of("words", ArrayList::new, ArrayList::new);
    private static final Trait.Real WEALTH = Trait.real("wealth");
    private static final Trait.Whole TAG = Trait.whole("tag");
    private static final MatrixGame GAME = MatrixGame.of(new double[][] {{3, 0}, {5, 1}});

    private static TraitModel.Builder speakers(Topology topology) {
        return TraitModel.builder()
                .traits(WORDS)
                .topology(topology)
                .initial((agent, random) -> agent.get(WORDS).add(agent.index()));
    }

    @Test
    void noTwoAgentsEverShareAnObject() {
        List<TraitModel.Builder> ways = List.of(
                speakers(Topologies.ring(8, 2)).payoff(agent -> 0).imitation(Protocols.fermi(1)),
                speakers(Topologies.ring(8, 2))
                        .schedule(Schedule.SYNCHRONOUS)
                        .payoff(agent -> 0)
                        .imitation(Protocols.fermi(1)),
                speakers(Topologies.ring(8, 2)).meeting((agent, other, random) -> agent.set(WORDS, other.get(WORDS))),
                speakers(Topologies.groups(1, 8))
                        .regrouping((run, groups, random) ->
                                groups.get(0).set(7, groups.get(0).get(0).offspring())));
        for (TraitModel.Builder way : ways) {
            TraitRun run = way.build().start(RandomStreams.of(1));
            run.step(10);
            List<List<Integer>> all =
                    run.population().stream().map(agent -> agent.get(WORDS)).toList();
            Set<List<Integer>> objects = Collections.newSetFromMap(new IdentityHashMap<>());
            objects.addAll(all);
            assertThat(new HashSet<>(all)).hasSizeLessThan(8);
            assertThat(objects).hasSize(8);
        }
    }

    @Test
    void agentsWhoActTogetherSeeEachOthersObjectsAsTheyWere() {
        TraitRun run = speakers(Topologies.ring(6, 2))
                .schedule(Schedule.SYNCHRONOUS)
                .rule((agent, random) -> agent.get(WORDS)
                        .addAll(agent.population().get((agent.index() + 5) % 6).get(WORDS)))
                .build()
                .start(RandomStreams.of(1));
        run.step(2);
        assertThat(run.population().get(3).get(WORDS)).containsExactly(3, 2, 2, 1);
    }

    @Test
    void numbersOfEveryKindAreMetricsAndColumns() {
        Trait.Reals views = Trait.reals("views", 2);
        PopulationModel model = PopulationModel.builder()
                .game(GAME)
                .initial(2, 2)
                .traits(WEALTH, TAG, views)
                .protocol((agent, random) -> agent.strategy())
                .schedule(Schedule.RANDOM_ORDER)
                .rule((agent, random) -> {
                    agent.set(WEALTH, agent.get(WEALTH) + 1e9 * agent.payoff());
                    agent.set(TAG, agent.get(TAG) - 1);
                    agent.set(views, 1, agent.index());
                })
                .build();
        Results results = Experiment.of(model).steps(5).runs(1).run();

        // Two earn 3 + 0 + 0 in each step, and two earn 5 + 5 + 1.
        assertThat(results.summary("mean_wealth").mean()).isEqualTo(5 * 7e9);
        assertThat(results.summary("mean_tag").mean()).isEqualTo(-5);
        assertThat(results.summary("mean_views").mean()).isEqualTo(0.75);
        assertThat(model.start(RandomStreams.of(1)).agentTable().orElseThrow().columns())
                .contains("strategy", "wealth", "tag", "views_1", "views_2");
        assertThatThrownBy(() -> ExactChain.of(model)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void partsAndEventsComeInTheOrderGiven() {
        Variable.Value<StringBuilder> log = Variable.of("log", random -> new StringBuilder(), StringBuilder::new);
        PopulationRun run = PopulationModel.builder()
                .game(GAME)
                .initial(1, 1)
                .variables(log)
                .schedule(Schedule.RANDOM_ORDER)
                .event((now, random) -> now.get(log).append('<'))
                .rule((agent, random) -> agent.get(log).append('a'))
                .protocol((agent, random) ->
                        agent.individual().get(log).append('p').length() % 2)
                .meeting((agent, other, random) -> agent.get(log).append('m'))
                .event((now, random) -> now.get(log).append('|'))
                .stage(Schedule.RANDOM_ORDER, 2)
                .rule((agent, random) -> agent.get(log).append(agent.steps()))
                .afterEachStep((now, random) -> now.get(log).append('>'))
                .build()
                .start(RandomStreams.of(1));
        run.step(2);
        assertThat(run.get(log)).hasToString("<apmapm|0000><apmapm|1111>");
    }

    @Test
    void aStrategyThatARuleSetsChangesCountsAndPayoffsButNoFixedAgent() {
        PopulationRun run = PopulationModel.builder()
                .game(GAME)
                .topology(Topologies.ring(6, 2))
                .initialStrategies(agent -> 0)
                .fixed("zealot", 0, 2)
                .schedule(Schedule.RANDOM_ORDER)
                .protocol((agent, random) -> agent.strategy())
                .rule((agent, random) -> agent.setStrategy(1))
                .build()
                .start(RandomStreams.of(1));
        run.step();
        assertThat(run.count(1)).isEqualTo(5);
        assertThat(run.population().stream().map(Individual::payoff)).containsExactly(2.0, 6.0, 0.0, 6.0, 2.0, 2.0);
    }

    @Test
    void aGameAProtocolAndALearnerSeeTheSameAgents() {
        PopulationModel.Builder builder = PopulationModel.builder()
                .game(List.of("a", "b"), (agent, other) -> 10 * agent.get(TAG) + other.get(TAG))
                .topology(Topologies.ring(5, 2))
                .traits(TAG, WEALTH)
                .initial((agent, random) -> agent.set(TAG, agent.index()));
        PopulationRun revised = builder.schedule(Schedule.SYNCHRONOUS)
                .protocol((agent, random) ->
                        (agent.neighbour(0).get(TAG) + agent.neighbour(1).get(TAG)
                                        == 2 * agent.individual().get(TAG))
                                ? 1
                                : 0)
                .build()
                .start(RandomStreams.of(1));
        revised.step();
        assertThat(IntStream.range(0, 5).map(revised::strategy)).containsExactly(0, 1, 1, 1, 0);
        assertThat(revised.population().get(2).payoff()).isEqualTo(21 + 23);

        PopulationRun learnt = PopulationModel.builder()
                .game(GAME)
                .topology(Topologies.ring(5, 2))
                .learner(cohort -> new Memory() {
                    @Override
                    public int choose(Turn turn, RandomSource stream) {
                        return Individual.of(turn).index()
                                        == Individual.of(turn).steps()
                                ? 1
                                : 0;
                    }

                    @Override
                    public void learn(Outcome outcome, RandomSource stream) {}
                })
                .build()
                .start(RandomStreams.of(1));
        learnt.step(4);
        assertThat(IntStream.range(0, 5).map(learnt::strategy)).containsExactly(0, 0, 0, 1, 0);
    }

    private static TraitRun holding(Variable variable, long seed) {
        return TraitModel.builder()
                .traits(WEALTH)
                .topology(Topologies.complete(2))
                .variables(variable)
                .schedule(Schedule.SYNCHRONOUS)
                .rule((agent, random) -> agent.set(WEALTH, 10 * agent.get(WEALTH) + agent.get(variable, 0)))
                .build()
                .start(RandomStreams.of(seed));
    }

    @Test
    void eachRunDrawsItsOwnLandscapeFromItsSeed() {
        Variable landscape = Variable.drawn("landscape", 3, RandomSource::nextDouble);
        assertThat(holding(landscape, 1).get(landscape, 2))
                .isEqualTo(holding(landscape, 1).get(landscape, 2))
                .isNotEqualTo(holding(landscape, 2).get(landscape, 2))
                .isNotEqualTo(holding(landscape, 1).get(landscape, 1));
    }

    @Test
    void aSeriesGivesOneRowAStepAndSaysWhenItEnds(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("prices.csv"), "year,price\n2001,4\n2002,2\n2003,7\n");
        TraitRun run = holding(Variable.series("price", file, "price"), 1);
        run.step(3);
        assertThat(run.mean(WEALTH)).isCloseTo(427, within(1e-12));
        assertThatThrownBy(run::step).hasMessageContaining("values for 3 steps");
        assertThatThrownBy(() -> Variable.series("price", file, "cost")).hasMessageContaining("cost");
        Files.writeString(file, "year,price\n2001,4\n2002,\n2003,7\n");
        assertThatThrownBy(() -> Variable.series("price", file, "price")).hasMessageContaining("line 3");
        Files.writeString(file, "year,price\n");
        assertThatThrownBy(() -> Variable.series("price", file, "price")).isInstanceOf(InvalidInputException.class);
    }
}
