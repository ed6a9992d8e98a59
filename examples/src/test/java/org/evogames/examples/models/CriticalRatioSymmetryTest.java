package org.evogames.examples.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.evogames.core.random.RandomSource;
import org.evogames.core.random.RandomStreams;
import org.evogames.spatial.NetworkMeasures;
import org.evogames.spatial.Topologies;

class CriticalRatioSymmetryTest {
    private static double criticalRatio(boolean[][] linked, int[] nodeWas) {
        return NetworkMeasures.criticalRatio(Topologies.of(
                linked.length,
                node -> IntStream.range(0, linked.length)
                        .filter(other -> linked[nodeWas[node]][nodeWas[other]])
                        .toArray()));
    }

    /** Small networks often have an infinite ratio, which rounding must not turn into a huge one of either sign. */
    @Property(seed = "1", tries = 300)
    void renumberingTheNodesKeepsTheCriticalRatio(@ForAll long seed) {
        RandomSource random = RandomStreams.of(seed).initial();
        int nodes = 3 + random.nextInt(8);
        double density = random.nextInt(4) / 4.0;
        boolean[][] linked = new boolean[nodes][nodes];
        for (int node = 1; node < nodes; node++) {
            int parent = random.nextInt(node);
            for (int other = 0; other < node; other++) {
                linked[node][other] = other == parent || random.chance(density);
                linked[other][node] = linked[node][other];
            }
        }
        int[] nodeWas = IntStream.range(0, nodes).toArray();
        double expected = criticalRatio(linked, nodeWas);
        random.shuffle(nodeWas);
        double renumbered = criticalRatio(linked, nodeWas);
        assertThat(Double.isInfinite(renumbered)).isEqualTo(Double.isInfinite(expected));
        assertThat(1 / renumbered).isCloseTo(1 / expected, within(1e-12));
    }
}
