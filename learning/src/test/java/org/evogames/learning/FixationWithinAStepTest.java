package org.evogames.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.evogames.games.MatrixGame;
import org.evogames.spatial.Topologies;
import org.evogames.spatial.Topology;
import org.junit.jupiter.api.Test;

/** A simulated invasion ends at the very revision after which everyone plays alike. Tolerances are 4 standard errors. */
class FixationWithinAStepTest {
    private static final MatrixGame NEUTRAL = MatrixGame.of(2, (own, other) -> 1);

    private static FixationResult trials(
            Topology topology, MatrixGame game, RevisionProtocol protocol, Schedule schedule, int trials) {
        PopulationModel model = PopulationModel.builder()
                .topology(topology)
                .game(game)
                .protocol(protocol)
                .schedule(schedule)
                .build();
        return Fixation.of(model, 1, 0).trials(trials).solve();
    }

    /** The values solve the chain on the agents' strategies and the set of those who have had their turn. */
    @Test
    void fourAgentsWhoTossCoinsInRandomOrderAreWatchedAtEveryTurn() {
        for (Topology topology : new Topology[] {Topologies.complete(4), Topologies.ring(4, 2)}) {
            FixationResult result = trials(topology, NEUTRAL, Protocols.logit(0), Schedule.RANDOM_ORDER, 20_000);
            double timeError = result.fixationTimeHigh() - result.fixationTimeLow();
            assertThat(result.probability()).isCloseTo(0.426471, within(result.ciHigh() - result.ciLow()));
            assertThat(result.fixationTime()).isCloseTo(3.61154, within(timeError));
            assertThat(result.absorptionTime()).isCloseTo(3.10119, within(timeError));
        }
    }

    /** Whoever revises first switches to the strategy of the other, after half a step. */
    @Test
    void twoAgentsInRandomOrderAreAlikeAfterOneTurn() {
        FixationResult result = trials(
                Topologies.complete(2), NEUTRAL, (agent, random) -> 1 - agent.strategy(), Schedule.RANDOM_ORDER, 100);
        assertThat(result.absorptionTime()).isEqualTo(0.5);
    }

    /** With noise of 1 every agent tosses a coin, whatever its tie-breaker remembers from step to step. */
    @Test
    void aRandomWalkTieBreakerIsWatchedAtEveryTurnToo() {
        RevisionProtocol walks = Protocols.compare(
                        Candidates.allStrategies(), Matching.complete(), Decision.best(TieBreaker.RANDOM_WALK))
                .withNoise(1);
        // Ehrenfest's urn of four, from one mutant: p1 = 3/4 p2, and p2 = 1/2 by symmetry.
        FixationResult result = trials(Topologies.complete(4), NEUTRAL, walks, Schedule.RANDOM_INDEPENDENT, 20_000);
        assertThat(result.probability()).isCloseTo(0.375, within(result.ciHigh() - result.ciLow()));
    }

    /** A mutant whom nobody copies lasts until its first turn: a time of 1, or (N + 1) / 2N in random order. */
    @Test
    void aLargeNetworkIsTimedWithinTheStep() {
        MatrixGame hopeless = MatrixGame.of(2, (own, other) -> -own);
        RevisionProtocol best = Protocols.imitateBestNeighbour();
        int trials = 8_000;
        assertThat(trials(Topologies.ring(300, 2), hopeless, best, Schedule.RANDOM_INDEPENDENT, trials)
                        .absorptionTime())
                .isCloseTo(1, within(4 / Math.sqrt(trials)));
        assertThat(trials(Topologies.ring(300, 2), hopeless, best, Schedule.RANDOM_ORDER, trials)
                        .absorptionTime())
                .isCloseTo(301 / 600.0, within(4 / Math.sqrt(12.0 * trials)));
    }
}
