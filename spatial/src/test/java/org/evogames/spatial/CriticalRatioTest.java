package org.evogames.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.evogames.core.InvalidInputException;
import org.evogames.core.random.RandomStreams;
import org.jgrapht.Graph;
import org.jgrapht.generate.NamedGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CriticalRatioTest {
    private interface Links {
        boolean between(int lower, int upper);
    }

    private static Topology of(int size, Links links) {
        return Topologies.of(
                size,
                node -> IntStream.range(0, size)
                        .filter(other -> other != node && links.between(Math.min(node, other), Math.max(node, other)))
                        .toArray());
    }

    /** Two cliques at the ends of a path. */
    private static Topology barbell(int clique, int size) {
        return of(size, (a, b) -> b == a + 1 || b < clique || a >= size - clique);
    }

    private static double ratio(Graph<Integer, DefaultEdge> graph) {
        return NetworkMeasures.criticalRatio(JGraphTGraphs.toTopology(graph));
    }

    @Test
    void knownNetworksHaveTheirRatios() {
        assertThat(NetworkMeasures.criticalRatio(Topologies.ring(10, 2))).isCloseTo(8.0 / 3, within(1e-12));
        assertThat(ratio(NamedGraphGenerator.petersenGraph())).isCloseTo(6, within(1e-12));
        assertThat(NetworkMeasures.criticalRatio(barbell(1, 5))).isCloseTo(145.0 / 46, within(1e-12));
        assertThat(NetworkMeasures.criticalRatio(Topologies.complete(5))).isCloseTo(-4, within(1e-12));
        Graph<Integer, DefaultEdge> karate =
                new SimpleGraph<>(SupplierUtil.createIntegerSupplier(), DefaultEdge::new, false);
        new NamedGraphGenerator<Integer, DefaultEdge>().generateZacharyKarateClubGraph(karate);
        assertThat(ratio(karate)).isCloseTo(7.7678621116, within(1e-10));
        for (Topology neverFavours : List.of(
                Topologies.star(2), Topologies.star(3), Topologies.star(60), of(9, (a, b) -> a < 4 && b >= 4))) {
            assertThat(NetworkMeasures.criticalRatio(neverFavours)).isEqualTo(Double.POSITIVE_INFINITY);
        }
    }

    @Test
    void itAgreesWithTheMeetingTimesOfAllPairs() {
        for (TopologySource source : List.of(
                Topologies.scaleFree(15, 1), Topologies.scaleFree(15, 2), Topologies.random(12, 9), barbell(5, 16))) {
            Topology network = source.draw(RandomStreams.of(3).network());
            assertThat(NetworkMeasures.criticalRatio(network) / byDefinition(WeightedNetwork.of(network)))
                    .isCloseTo(1, within(1e-11));
        }
    }

    private static WeightedNetwork.Builder ring(int size, double even, double odd) {
        WeightedNetwork.Builder ring = WeightedNetwork.builder(size);
        IntStream.range(0, size)
                .forEach(node -> ring.linkBothWays(node, (node + 1) % size, node % 2 == 0 ? even : odd));
        return ring;
    }

    @Test
    void weightsCountAndDirectionsAreRefused() {
        assertThat(NetworkMeasures.criticalRatio(ring(8, 3, 1).build())).isCloseTo(2, within(1e-12));
        assertThat(NetworkMeasures.criticalRatio(ring(8, 3e200, 1e200).build())).isCloseTo(2, within(1e-12));
        assertThatThrownBy(() -> NetworkMeasures.criticalRatio(
                        ring(8, 3, 1).link(0, 1, 1).build()))
                .hasMessageContaining("undirected");
        assertThatThrownBy(() -> NetworkMeasures.criticalRatio(ring(8, 3, -1).build()))
                .hasMessageContaining("negative");
        assertThatThrownBy(() -> NetworkMeasures.criticalRatio(ring(8, 1e9, 1).build()))
                .hasMessageContaining("rounding");
    }

    @Test
    void withWeightsItAgreesWithTheMeetingTimesOfAllPairs() {
        var random = RandomStreams.of(4).network();
        for (int trial = 0; trial < 24; trial++) {
            Topology shape = Topologies.scaleFree(11, 1 + trial % 2).draw(random);
            WeightedNetwork.Builder links = WeightedNetwork.builder(11);
            for (int node = 0; node < 11; node++) {
                for (int other : TopologiesTest.neighbours(shape, node)) {
                    if (other < node) {
                        links.linkBothWays(node, other, Math.pow(10, random.nextDouble() * (1 + trial / 3)));
                    }
                }
            }
            // Inverses are compared, since the ratio itself may be near a pole.
            assertThat(1 / NetworkMeasures.criticalRatio(links.build()))
                    .isCloseTo(1 / byDefinition(links.build()), within(trial < 9 ? 1e-11 : 1e-7));
        }
    }

    /** The value is from a sparse LU solution for all pairs, refined in extended precision. */
    @Test
    void aBottleneckCostsNoDigits() {
        assertThat(NetworkMeasures.criticalRatio(barbell(20, 160))).isCloseTo(2.5232123852952304, within(1e-11));
    }

    @Test
    @Tag("slow")
    void theOrderOfAThousandNodesDoesNotMatter() {
        Topology shuffled = of(1000, (a, b) -> {
            int low = Math.min(a * 377 % 1000, b * 377 % 1000);
            int high = Math.max(a * 377 % 1000, b * 377 % 1000);
            return high == low + 1 || high < 50 || low >= 950;
        });
        assertThat(NetworkMeasures.criticalRatio(shuffled))
                .isCloseTo(NetworkMeasures.criticalRatio(barbell(50, 1000)), within(2e-10));
    }

    @Test
    void whereThereIsNoneTheReasonIsGiven() {
        assertThatThrownBy(() -> NetworkMeasures.criticalRatio(of(4, (a, b) -> b == a + 2)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("2 components");
        assertThatThrownBy(() -> NetworkMeasures.criticalRatio(Topologies.star(1501)))
                .hasMessageContaining("up to 1500 nodes");
        assertThat(NetworkMeasures.criticalRatio(Topologies.torus(100, 100, Neighbourhood.VON_NEUMANN)))
                .isCloseTo(9998 / 2498.0, within(1e-12));
    }

    /** Allen and others' equations as they stand, with an unknown for each ordered pair. */
    private static double byDefinition(WeightedNetwork network) {
        int n = network.size();
        RealMatrix step = MatrixUtils.createRealMatrix(n, n);
        RealMatrix system = MatrixUtils.createRealIdentityMatrix(n * n);
        RealVector right = new ArrayRealVector(n * n);
        for (int i = 0; i < n; i++) {
            for (int k = 0; k < n; k++) {
                step.setEntry(i, k, network.weightBetween(i, k) / network.strength(i));
                for (int j = 0; j < n; j++) {
                    if (j != i) {
                        system.addToEntry(i * n + j, k * n + j, -0.5 * step.getEntry(i, k));
                        system.addToEntry(j * n + i, j * n + k, -0.5 * step.getEntry(i, k));
                        right.setEntry(i * n + j, 1);
                    }
                }
            }
        }
        RealVector meeting = new LUDecomposition(system).getSolver().solve(right);
        double[] t = IntStream.rangeClosed(0, 3)
                .mapToObj(step::power)
                .mapToDouble(walk -> IntStream.range(0, n * n)
                        .mapToDouble(pair ->
                                network.strength(pair / n) * walk.getEntry(pair / n, pair % n) * meeting.getEntry(pair))
                        .sum())
                .toArray();
        return t[2] / (t[3] - t[1]);
    }
}
