package org.evogames.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evogames.core.random.RandomSource;
import org.evogames.core.random.RandomStreams;
import org.evogames.spatial.NetworkFile.Direction;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeightedNetworkTest {
    private static final WeightedNetwork CHAIN = WeightedNetwork.builder(List.of("a", "b", "c", "d"))
            .link(1, 2, -2)
            .link(0, 1, 1)
            .link(0, 1, 0.5)
            .link(0, 3, 4)
            .link(0, 3, -4)
            .build();

    /** Its links, as in "a>b 1.5, b=c 2.0", where = is a link each way with one weight. */
    static String spelt(WeightedNetwork network) {
        List<String> links = new ArrayList<>();
        for (int node = 0; node < network.size(); node++) {
            for (int index = 0; index < network.degree(node); index++) {
                int other = network.neighbour(node, index);
                double weight = network.neighbourWeight(node, index);
                boolean both = network.weightBetween(other, node) == weight;
                if (!both || node < other) {
                    links.add(network.name(node) + (both ? "=" : ">") + network.name(other) + " " + weight);
                }
            }
        }
        return String.join(", ", links);
    }

    @Test
    void repeatedLinksAddUpAndZeroIsNoLink() {
        assertThat(spelt(CHAIN)).isEqualTo("a>b 1.5, b>c -2.0");
        assertThat(spelt(CHAIN.reversed())).isEqualTo("b>a 1.5, c>b -2.0");
        assertThat(spelt(WeightedNetwork.of(CHAIN.toTopology()))).isEqualTo("a=b 1.0, b=c 1.0");
        assertThat(WeightedNetwork.of(Topologies.ring(5, 2)).isDirected()).isFalse();
    }

    @Test
    void whatIsNoLinkIsRefused() {
        WeightedNetwork.Builder builder = WeightedNetwork.builder(2);
        assertThatThrownBy(() -> builder.link(0, 0, 1)).hasMessageContaining("itself");
        assertThatThrownBy(() -> builder.link(0, 2, 1)).hasMessageContaining("to");
        assertThatThrownBy(() -> builder.link(0, 1, Double.NaN)).hasMessageContaining("weight");
        assertThatThrownBy(() -> builder.link(0, 1, 1e308).link(0, 1, 1e308).build())
                .hasMessageContaining("add up");
        assertThatThrownBy(() -> WeightedNetwork.builder(List.of("a", "a"))).hasMessageContaining("twice");
    }

    @Test
    void degreesAndPathsFollowDirectionsAndComponentsDoNot() {
        assertThat(NetworkMeasures.edges(CHAIN)).isEqualTo(2);
        assertThat(NetworkMeasures.meanDegree(CHAIN)).isEqualTo(0.5);
        assertThat(NetworkMeasures.degreeCounts(CHAIN)).containsExactly(2, 2);
        assertThat(NetworkMeasures.componentSizes(CHAIN)).containsExactly(3, 1);
        assertThat(NetworkMeasures.components(CHAIN)).containsExactly(0, 0, 0, 1);
        assertThat(NetworkMeasures.pathLength(WeightedNetwork.builder(3)
                        .link(0, 1, 5)
                        .link(1, 2, 5)
                        .link(2, 0, 5)
                        .build()))
                .isEqualTo(1.5);
    }

    @Test
    void jgraphtGetsWeightsAndDirections() {
        Graph<String, DefaultWeightedEdge> graph = JGraphTGraphs.toWeightedGraph(CHAIN);
        assertThat(graph.getEdgeWeight(graph.getEdge("b", "c"))).isEqualTo(-2);
        assertThat(graph.containsEdge("c", "b")).isFalse();
        graph.setEdgeWeight("a", "b", Double.POSITIVE_INFINITY);
        assertThatThrownBy(() -> JGraphTGraphs.toWeightedNetwork(graph, String::valueOf))
                .hasMessageContaining("not finite");
    }

    @Test
    void whatIsWrittenOrConvertedComesBackWhole(@TempDir Path folder) {
        RandomSource random = RandomStreams.of(8).network();
        double[] weights = {1, 1.234, -5, 1e-300, 2e22, 0.1, 1000, Math.PI};
        for (int trial = 0; trial < 30; trial++) {
            WeightedNetwork.Builder builder =
                    WeightedNetwork.builder(List.of("7", "=A1", "Ann Lee", "Zoë, \"Z\"", "undirected"));
            for (int link = 0; link < trial / 2; link++) {
                int from = random.nextInt(5);
                int to = (from + 1 + random.nextInt(4)) % 5;
                double weight = weights[random.nextInt(weights.length)];
                builder = trial % 2 == 0 ? builder.link(from, to, weight) : builder.linkBothWays(from, to, weight);
            }
            WeightedNetwork network = builder.build();
            assertThat(JGraphTGraphs.toWeightedNetwork(JGraphTGraphs.toWeightedGraph(network), String::valueOf))
                    .isEqualTo(network);
            for (String ending : List.of("csv", "tsv", "txt", "graphml", "gml")) {
                Path file = folder.resolve("network." + ending);
                NetworkFiles.write(network, file);
                assertThat(NetworkFile.of(file)
                                .withWeights()
                                .withDirection(Direction.KEEP)
                                .network())
                        .as(ending + " of " + spelt(network))
                        .isEqualTo(network);
            }
        }
    }
}
