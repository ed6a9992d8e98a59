package org.evogames.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.evogames.core.random.RandomSource;
import org.evogames.core.random.RandomStreams;
import org.jgrapht.GraphMetrics;
import org.junit.jupiter.api.Test;

class FurtherGeneratorsTest {
    private final RandomSource random = RandomStreams.of(5).network();

    private static int[] around(Topology topology, int node) {
        return IntStream.range(0, topology.degree(node))
                .map(i -> topology.neighbour(node, i))
                .toArray();
    }

    /** A copy, which is refused unless it is simple and undirected, and whose measures take no short cut. */
    private static Topology checked(Topology topology) {
        return Topologies.of(topology.size(), node -> around(topology, node));
    }

    @Test
    void latticesHaveTheirKnownMeasures() {
        assertThat(NetworkMeasures.clustering(checked(Topologies.triangular(7, 6, true))))
                .isCloseTo(0.4, within(1e-12));
        assertThat(NetworkMeasures.edges(checked(Topologies.triangular(5, 3, false))))
                .isEqualTo(3 * 4 + 2 * 9);
        assertThat(GraphMetrics.getGirth(JGraphTGraphs.toGraph(checked(Topologies.honeycomb(8, 6, true)))))
                .isEqualTo(6);
        assertThat(NetworkMeasures.degreeCounts(checked(Topologies.honeycomb(3, 2, false))))
                .containsExactly(0, 0, 6);
        assertThat(NetworkMeasures.degreeCounts(checked(Topologies.cubic(3, 3, 3, false))))
                .containsExactly(0, 0, 0, 8, 12, 6, 1);
        assertThat(NetworkMeasures.pathLength(Topologies.cubic(4, 4, 4, true))).isCloseTo(3.0 * 64 / 63, within(1e-12));
        for (Topology lattice : List.of(
                Topologies.triangular(3, 4, true), Topologies.honeycomb(4, 6, true), Topologies.cubic(3, 4, 5, true))) {
            assertThat(NetworkMeasures.pathLength(lattice))
                    .isCloseTo(NetworkMeasures.pathLength(checked(lattice)), within(1e-12));
        }
        assertThatThrownBy(() -> Topologies.honeycomb(5, 4, true)).hasMessageContaining("even");
    }

    @Test
    void blocksAreLinkedWithTheirProbabilities() {
        Topology drawn = checked(Topologies.blocks(
                        new int[] {300, 0, 200}, new double[][] {{0.1, 1, 0.02}, {1, 1, 1}, {0.02, 1, 1}})
                .draw(random));
        int[] ends = new int[3];
        for (int node = 0; node < 500; node++) {
            for (int other : around(drawn, node)) {
                ends[node / 300 + other / 300]++;
            }
        }
        assertThat(ends[0] / 2.0).isCloseTo(4485, within(4 * Math.sqrt(4485 * 0.9)));
        assertThat(ends[1] / 2.0).isCloseTo(1200, within(4 * Math.sqrt(1200 * 0.98)));
        assertThat(ends[2]).isEqualTo(200 * 199);
        assertThatThrownBy(() -> Topologies.blocks(new int[] {2, 2}, new double[][] {{0, 1}, {0, 0}}))
                .hasMessageContaining("symmetric");
    }

    @Test
    void givenDegreesAreMetAndAllGraphsThatHaveThemAreEquallyLikely() {
        int[] degrees =
                IntStream.range(0, 400).map(node -> node < 4 ? 150 : node % 4).toArray();
        Topology drawn = checked(Topologies.withDegrees(degrees).draw(random));
        assertThat(IntStream.range(0, 400).map(drawn::degree).toArray()).isEqualTo(degrees);
        Map<Topology, Integer> counts = new HashMap<>();
        TopologySource cycles = Topologies.withDegrees(2, 2, 2, 2, 2, 2);
        IntStream.range(0, 2100).forEach(draw -> counts.merge(cycles.draw(random), 1, Integer::sum));
        assertThat(counts).hasSize(70);
        // The 99.9% point of chi-squared with 69 degrees of freedom.
        assertThat(counts.values().stream()
                        .mapToDouble(n -> (n - 30.0) * (n - 30) / 30)
                        .sum())
                .isLessThan(111.1);
        assertThatThrownBy(() -> Topologies.withDegrees(3, 3, 1, 1)).hasMessageContaining("no network has");
        assertThatThrownBy(() -> Topologies.withDegrees(1, 1, 1)).hasMessageContaining("even sum");
    }

    @Test
    void aGeometricGraphLinksExactlyThePointsWithinItsRadius() {
        for (double radius : new double[] {0, 0.07, 0.3, 0.45, 2}) {
            for (boolean wraps : new boolean[] {false, true}) {
                RandomSource same = RandomStreams.of(9).network();
                double[] at = IntStream.range(0, 400)
                        .mapToDouble(i -> same.nextDouble())
                        .toArray();
                Topology expected = Topologies.of(
                        200,
                        a -> IntStream.range(0, 200)
                                .filter(b -> {
                                    double x = at[2 * a] - at[2 * b];
                                    double y = at[2 * a + 1] - at[2 * b + 1];
                                    return a != b
                                            && (wraps
                                                            ? Math.hypot(x - Math.rint(x), y - Math.rint(y))
                                                            : Math.hypot(x, y))
                                                    < radius;
                                })
                                .toArray());
                assertThat(Topologies.geometric(200, radius, wraps)
                                .draw(RandomStreams.of(9).network()))
                        .isEqualTo(expected);
            }
        }
    }
}
