package org.example.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.evogames.core.experiment.Experiment;
import org.evogames.games.MatrixGame;
import org.evogames.genetic.Coding;
import org.evogames.genetic.GeneticModel;
import org.evogames.learning.PopulationModel;
import org.evogames.learning.Protocols;
import org.evogames.spatial.Topologies;
import org.junit.jupiter.api.Test;

/** The library's modules work with only the dependencies that the enforcer allows them. */
class LibraryTest {
    @Test
    void bestRespondersAllDefect() {
        var model = PopulationModel.builder()
                .game(MatrixGame.prisonersDilemma(5, 3, 1, 0))
                .topology(Topologies.ring(50, 2))
                .protocol(Protocols.bestResponse())
                .build();

        assertEquals(1, Experiment.of(model).runs(3).run().summary("share_2").mean());
    }

    @Test
    void aGeneticAlgorithmFindsThePeak() {
        var model = GeneticModel.builder()
                .agents(5)
                .coding(Coding.gray(10, 0, 1))
                .payoff((agent, action, played) -> 1 - Math.abs(action - 0.3))
                .build();

        assertEquals(
                0.3, Experiment.of(model).runs(5).run().summary("mean_action").mean(), 0.05);
    }
}
