package org.evogames.examples.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.evogames.core.learner.Learner;
import org.evogames.core.random.RandomSource;
import org.evogames.core.random.RandomStreams;
import org.evogames.games.Game;
import org.evogames.games.MatrixGame;
import org.evogames.genetic.Algorithm;
import org.evogames.genetic.GeneticModel;
import org.evogames.genetic.Mutation;
import org.evogames.genetic.Selection;
import org.evogames.learning.PopulationModel;
import org.evogames.learning.PopulationRun;
import org.evogames.spatial.Topologies;
import org.junit.jupiter.api.Test;

/** Neither the unit of payoffs, nor how they are written, nor a strategy's number sways the genetic learner. */
class GeneticLearnerSymmetryTest {
    private static final int AGENTS = 8;

    private static Learner anyLearner(RandomSource random) {
        List<Selection> selections =
                List.of(Selection.best(), Selection.roulette(), Selection.tournament(2), Selection.tournament(3));
        GeneticModel.Builder parts = GeneticModel.builder()
                .algorithm(random.chance(0.5) ? Algorithm.MAGA : Algorithm.MULTI_POPULATION)
                .poolSize(2 + random.nextInt(6))
                .mutation(Mutation.perBit(0.2))
                .selection(selections.get(random.nextInt(selections.size())))
                .playBest(random.nextInt(3) / 2.0);
        return (random.chance(0.5) ? parts.election(Selection.best()) : parts).buildLearner();
    }

    private static PopulationRun start(Game game, Learner learner, int agents, long seed) {
        return PopulationModel.builder()
                .game(game)
                .topology(Topologies.ring(agents, 4))
                .learner(learner)
                .build()
                .start(RandomStreams.of(seed));
    }

    private static List<Integer> history(Game game, Learner learner, long seed) {
        PopulationRun run = start(game, learner, AGENTS, seed);
        List<Integer> played = new ArrayList<>();
        for (int step = 0; step < 15; step++) {
            run.step();
            IntStream.range(0, AGENTS).forEach(agent -> played.add(run.strategy(agent)));
        }
        return played;
    }

    private static double[][] tiedTable(int strategies, int least, RandomSource random) {
        double[][] table = new double[strategies][strategies];
        Arrays.stream(table).forEach(row -> Arrays.setAll(row, column -> least + random.nextInt(5)));
        return table;
    }

    @Property(seed = "1", tries = 40)
    void aGameInAnotherUnitGivesTheSameRun(@ForAll long seed) {
        RandomSource random = RandomStreams.of(seed).initial();
        double[][] table = tiedTable(2 + random.nextInt(5), -3, random);
        Learner learner = anyLearner(random);
        List<Integer> expected = history(MatrixGame.of(table), learner, seed);
        for (double scale : new double[] {0.1, 1e-13, 1e13}) {
            assertThat(history(MatrixGame.of(table.length, (i, j) -> scale * table[i][j]), learner, seed))
                    .isEqualTo(expected);
        }
    }

    @Property(seed = "2", tries = 40)
    void aSumOverOpponentsGivesTheRunOfItsMatrix(@ForAll long seed) {
        RandomSource random = RandomStreams.of(seed).initial();
        double[][] table = tiedTable(2 + random.nextInt(5), 0, random);
        Learner learner = anyLearner(random);
        double scale = new double[] {0.1, 1e-13, 1e13}[random.nextInt(3)];
        Game sum = Game.of(
                table.length,
                (own, opponents) -> IntStream.range(0, table.length)
                        .mapToDouble(other -> scale * table[own][other] * opponents.count(other))
                        .reduce(0, Double::sum));
        assertThat(history(sum, learner, seed)).isEqualTo(history(MatrixGame.of(table), learner, seed));
    }

    /** Agents who earn nothing are independent. Each of the six checks has a false alarm once in 10,000 seeds. */
    @Test
    void whereAllStrategiesTieNoneIsPlayedMoreOften() {
        int agents = 30_000;
        Learner learner = GeneticModel.builder()
                .poolSize(2)
                .mutation(Mutation.perBit(0.3))
                .buildLearner();
        for (int strategies : new int[] {3, 4, 7}) {
            PopulationRun run = start(MatrixGame.of(strategies, (own, other) -> 0), learner, agents, 1);
            double[] even = new double[strategies];
            Arrays.fill(even, 1);
            for (int steps : new int[] {1, 4}) {
                run.step(steps);
                long[] counts =
                        IntStream.range(0, strategies).mapToLong(run::count).toArray();
                assertThat(new ChiSquareTest().chiSquareTest(even, counts))
                        .as(Arrays.toString(counts))
                        .isGreaterThan(1e-4);
            }
        }
    }
}
