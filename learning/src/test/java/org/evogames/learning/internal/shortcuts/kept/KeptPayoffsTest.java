package org.evogames.learning.internal.shortcuts.kept;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.evogames.core.random.RandomStreams;
import org.evogames.games.MatrixGame;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.internal.payoffs.PlainPayoffs;
import org.evogames.learning.internal.plan.Plan;
import org.evogames.learning.internal.protocol.PayoffsRead;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.state.Strategies;
import org.evogames.learning.internal.state.Timing;
import org.evogames.spatial.Topologies;
import org.evogames.spatial.Topology;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeptPayoffsTest {
    /** Too many strategies for a table, and no entry a round number in binary. */
    private static final MatrixGame GAME = MatrixGame.of(12, (own, other) -> Math.sin(1 + 12 * own + other) * 1e3);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void keptPayoffsAreTheSameToTheBitAsFreshOnesAfterManyMoves(boolean complete) {
        assertNoDrift(
                complete
                        ? Topologies.complete(50)
                        : Topologies.scaleFree(50, 2).draw(RandomStreams.of(1).network()),
                1_000_000);
    }

    @Test
    @Tag("slow")
    void andAfterABillion() {
        assertNoDrift(Topologies.ring(50, 2), 1_000_000_000);
    }

    private static void assertNoDrift(Topology topology, int moves) {
        Setting setting = new Setting(GAME, false, false, new Timing("", Timing.Kind.INDEPENDENT, 1, 0), topology);
        Links links = Links.of(topology);
        int[] counts = new int[GAME.strategies()];
        counts[0] = topology.size();
        Population population = Population.of(setting, links, links, new short[topology.size()], counts, List.of());
        Strategies strategies = population.strategies();
        Payoffs kept = kept(population);
        assertThat(kept.isAtHand()).isTrue();
        SplittableRandom random = new SplittableRandom(1);
        for (int move = 0; move < moves; move++) {
            int bits = random.nextInt();
            int agent = ((bits >>> 16) * 50) >> 16;
            int from = strategies.of(agent);
            int to = ((bits & 0xFFFF) * 12) >> 16;
            strategies.move(agent, from, to);
            kept.moved(agent, from, to);
        }
        Payoffs fresh = kept(population);
        for (int agent = 0; agent < topology.size(); agent++) {
            int own = strategies.of(agent);
            BigDecimal exact = BigDecimal.ZERO;
            for (int i = 0; i < topology.degree(agent); i++) {
                exact = exact.add(new BigDecimal(GAME.payoff(own, strategies.of(topology.neighbour(agent, i)))));
            }
            assertThat(kept.of(agent, own))
                    .isEqualTo(fresh.of(agent, own))
                    .isCloseTo(exact.doubleValue(), within(setting.tolerance(0) / 100));
        }
    }

    private static Payoffs kept(Population population) {
        return new KeptPayoffs(new Plan(Set.of(), Set.of()), population, PayoffsRead.EARNED, population.shape())
                .insteadOf(PlainPayoffs.of(population));
    }
}
