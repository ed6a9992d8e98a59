package org.evogames.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import org.apache.commons.math3.util.MathArrays;
import org.evogames.core.InvalidInputException;
import org.evogames.core.random.RandomStreams;
import org.evogames.games.MatrixGame;
import org.evogames.games.StrategyGrid;
import org.evogames.learning.internal.choice.TieWalk;
import org.evogames.learning.internal.protocol.MixedState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChoiceProbabilitiesTest {
    /** Among {@link #COUNTS} with no self-play the strategies average 1, 2 and 2, so ties arise at every level. */
    private static final MatrixGame GAME = MatrixGame.of(new double[][] {{1, 2, 0}, {4, 2, 0}, {0, 4, 2}})
            .withGrid(new StrategyGrid("level", 0, 2, 3));

    private static final int[] COUNTS = {2, 2, 2};

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void simulatedChoicesFollowTheStatedProbabilitiesForEveryCompositionOfParts(boolean selfPlay) {
        int checked = 0;
        for (Map.Entry<String, RevisionProtocol> entry : Parts.compared().entrySet()) {
            String name = entry.getKey();
            boolean stated = !name.contains("RANDOM_WALK") && (!name.contains("replaced") || name.contains("complete"));
            PopulationModel model = model(entry.getValue()).selfPlay(selfPlay).build();
            if (stated) {
                assertSimulatedAsStated(name, model, checked++ % 3, 6_000);
            } else {
                assertThatThrownBy(() -> stated(model, 0))
                        .hasMessageContaining("cannot state its choice probabilities");
            }
        }
        assertThat(checked).isGreaterThan(200);
    }

    @Test
    void simulatedChoicesFollowTheStatedProbabilitiesForEveryNamedProtocol() {
        Parts.named().forEach((name, protocol) -> {
            for (int own = 0; own < 3; own++) {
                assertSimulatedAsStated(name, model(protocol).build(), own, 20_000);
                RevisionProtocol perturbed = protocol.withNoise(0.2).withExperimentation(0.3);
                assertSimulatedAsStated(
                        name, model(perturbed).averagePayoffs(false).build().plain(), own, 20_000);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void birthsFollowTheStatedMoves(boolean anonymous) {
        var builder = model(Protocols.birthDeath(0.9));
        PopulationModel model = anonymous ? builder.build() : builder.build().plain();
        double[] expected = new double[9];
        double[][] moves = new double[3][];
        Arrays.setAll(
                moves,
                own -> MathArrays.scale(
                        1 / 3.0, model.theory().wellMixed().choices(COUNTS, own).toDoubles()));
        Arrays.setAll(expected, k -> k / 3 == k % 3 ? 0 : moves[k / 3][k % 3]);
        // Fitnesses are 1, 1.9 and 1.9: a parent of the second strategy, and a victim of the first among five.
        assertThat(moves[0][1]).isCloseTo(1.9 / 4.8 * 2 / 5, within(1e-12));
        expected[0] = 1 - Arrays.stream(expected).sum();
        long[] seen = new long[9];
        RandomStreams streams = RandomStreams.of(1);
        for (int trial = 0; trial < 60_000; trial++) {
            PopulationRun run = model.start(streams);
            Parts.reviseOnce(run);
            int outcome = 0;
            for (int strategy = 0; strategy < 3; strategy++) {
                outcome += run.count(strategy) < 2 ? 3 * strategy : run.count(strategy) > 2 ? strategy : 0;
            }
            seen[outcome]++;
        }
        Fit.assertFollows("birth-death", seen, expected);
    }

    @Test
    void decisionsGiveTheProbabilitiesWorkedOutByHand() {
        // An agent that earns 1 draws one of five others: one alike, and two each of the strategies that earn 2.
        assertSwitches(Decision.pairwiseDifference(), 0.4 * (2 - 1) / 4);
        assertSwitches(Decision.linearDissatisfaction(), 0.4 * (4 - 1) / 4);
        assertSwitches(Decision.linearAttraction(), 0.4 * (2 - 0) / 4);
        assertSwitches(Decision.positiveProportional(), 0.4 * 2 / 3);
        assertSwitches(Decision.logit(2), 0.4 / (1 + Math.exp(-2)));
        assertSwitches(Decision.logit(1e300), 0.4);
        assertSwitches(Decision.best(TieBreaker.UNIFORM), 0.4);
        assertThat(stated(model(Protocols.fermi(2)).build(), 0)[1]).isCloseTo(0.4 / (1 + Math.exp(-2)), within(1e-12));
        assertThat(stated(model(Protocols.deathBirth(1)).build(), 0))
                .containsExactly(new double[] {1 / 9.0, 4 / 9.0, 4 / 9.0}, within(1e-12));
    }

    @Test
    void tieBreakersChooseAsTheirNamesSay() {
        assertThat(amongAll(TieBreaker.UNIFORM, 2)).containsExactly(0, 0.5, 0.5);
        assertThat(amongAll(TieBreaker.MIN, 2)).containsExactly(0, 1, 0);
        assertThat(amongAll(TieBreaker.STICK_UNIFORM, 2)).containsExactly(0, 0, 1);
        assertThat(amongAll(TieBreaker.STICK_UNIFORM, 0)).containsExactly(0, 0.5, 0.5);
        assertThat(amongAll(TieBreaker.STICK_MIN, 2)).containsExactly(0, 0, 1);
        assertThat(amongAll(TieBreaker.STICK_MIN, 0)).containsExactly(0, 1, 0);
    }

    @Test
    void theSidePopulationOfTheRandomWalkVisitsEveryStateEqually() {
        // With weights of 1 plus the counts, the walk is a Pólya urn, which is uniform over the counts.
        var random = RandomStreams.of(2).dynamics();
        TieWalk walk = new TieWalk(3, 2, random);
        long[] seen = new long[4];
        for (int step = 0; step < 1_200_000; step++) {
            walk.advance(random);
            seen[(int) walk.weight(0) - 1] += step % 30 == 0 ? 1 : 0;
        }
        Fit.assertFollows("the walk", seen, new double[] {0.25, 0.25, 0.25, 0.25});
    }

    @Test
    void theLimitOfNbepa1IsThePolynomialOfItsPaper() {
        // Strategy 2 wins if its trial succeeds, and half the time if both trials fail.
        var model = PopulationModel.builder()
                .game(MatrixGame.singleOptimumCoordination(2))
                .initial(7, 3)
                .protocol(Protocols.bestExperiencedPayoff())
                .build();
        assertThat(model.theory().wellMixed().limitChoices(new double[] {0.7, 0.3})[0][1])
                .isCloseTo(0.3 + 0.7 * 0.3 / 2, within(1e-14));
    }

    @Test
    void aProtocolThatCannotStateItsProbabilitiesSaysSo() {
        RevisionProtocol own = (agent, random) -> 0;
        RevisionProtocol vast =
                Protocols.compare(Candidates.allStrategies(), Matching.trials(5_000), Decision.logit(1));
        for (RevisionProtocol protocol : new RevisionProtocol[] {
            own,
            vast,
            Protocols.winCooperateLoseDefect(),
            Protocols.imitateBest().withPayoffNoise(1)
        }) {
            assertThatThrownBy(
                            () -> model(protocol).build().theory().wellMixed().choices(COUNTS, 0))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("state its choice probabilities");
        }
    }

    private static double[] amongAll(TieBreaker ties, int own) {
        return stated(
                model(Protocols.compare(Candidates.allNeighbours(), Matching.complete(), Decision.best(ties)))
                        .build(),
                own);
    }

    private static void assertSwitches(Decision decision, double probability) {
        var model = model(Protocols.compare(Candidates.imitative(2), Matching.complete(), decision))
                .build();
        assertThat(stated(model, 0))
                .containsExactly(new double[] {1 - 2 * probability, probability, probability}, within(1e-12));
    }

    private static PopulationModel.Builder model(RevisionProtocol protocol) {
        return PopulationModel.builder()
                .game(GAME)
                .initial(COUNTS)
                .averagePayoffs(true)
                .protocol(protocol);
    }

    private static double[] stated(PopulationModel model, int own) {
        return model.design.protocol().choiceProbabilities(MixedState.finite(model.design.setting(), 6, COUNTS, own));
    }

    private static void assertSimulatedAsStated(String name, PopulationModel model, int own, int trials) {
        PopulationRun run = model.start(RandomStreams.of(name.hashCode() + own));
        long[] seen = new long[3];
        RevisionProtocol protocol = model.protocol();
        run.switchTo((agent, random) -> {
            while (agent.strategy() == own && seen[0] + seen[1] + seen[2] < trials) {
                seen[protocol.revise(agent, random)]++;
            }
            return agent.strategy();
        });
        while (seen[0] + seen[1] + seen[2] == 0) {
            run.step();
        }
        Fit.assertFollows(name + " from " + own, seen, stated(model, own));
    }
}
