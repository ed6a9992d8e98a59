package org.evogames.spatial;

import java.util.List;
import java.util.function.Function;
import org.evogames.core.internal.table.Cells;
import org.evogames.spatial.internal.check.TopologyCheck;
import org.evogames.spatial.internal.named.NetworkBuilder;
import org.evogames.spatial.internal.named.NodeNames;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * Converts to and from JGraphT's graphs, for its generators, algorithms and further file formats. To use this class,
 * add {@code org.jgrapht:jgrapht-core} to your own dependencies.
 */
public final class JGraphTGraphs {
    private JGraphTGraphs() {}

    /** A copy of {@code topology} whose vertices are the names of its nodes, in their order. */
    public static Graph<String, DefaultEdge> toGraph(Topology topology) {
        List<String> names = NodeNames.of(TopologyCheck.require(topology));
        Graph<String, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        names.forEach(graph::addVertex);
        for (int node = 0; node < topology.size(); node++) {
            for (int index = 0; index < topology.degree(node); index++) {
                graph.addEdge(names.get(node), names.get(topology.neighbour(node, index)));
            }
        }
        return graph;
    }

    /** A copy of {@code graph} whose nodes are named by the {@code toString} of its vertices. */
    public static <V, E> Topology toTopology(Graph<V, E> graph) {
        return toTopology(graph, String::valueOf);
    }

    /**
     * A copy of {@code graph}, numbered and simplified as by {@link NetworkFiles#read}, with the same warnings.
     *
     * @throws org.evogames.core.InvalidInputException if two vertices get one name, or there are fewer than two
     */
    public static <V, E> Topology toTopology(Graph<V, E> graph, Function<? super V, String> name) {
        NetworkBuilder network = new NetworkBuilder("the graph");
        for (V vertex : graph.vertexSet()) {
            if (network.has(name.apply(vertex))) {
                throw network.refusal("two vertices are named " + Cells.quoted(name.apply(vertex)));
            }
            network.node(name.apply(vertex));
        }
        for (E edge : graph.edgeSet()) {
            network.edge(
                    network.node(name.apply(graph.getEdgeSource(edge))),
                    network.node(name.apply(graph.getEdgeTarget(edge))),
                    graph.getType().isDirected());
            if (graph.getType().isWeighted()) {
                network.weight(graph.getEdgeWeight(edge) == 0 ? "0" : "");
            }
        }
        return network.finish(network.names(), "a JGraphT graph");
    }
}
