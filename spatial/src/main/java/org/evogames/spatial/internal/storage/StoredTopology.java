package org.evogames.spatial.internal.storage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.evogames.spatial.Topology;
import org.evogames.spatial.internal.check.SimpleByConstruction;
import org.evogames.spatial.internal.check.TopologyCheck;
import org.jspecify.annotations.Nullable;

/** Any graph, as one array of everyone's neighbours, each node's in ascending order. */
public final class StoredTopology implements Topology, SimpleByConstruction {
    private final int[] starts;
    private final int[] neighbours;
    private final int maxDegree;
    private final List<String> names;
    private final List<String> warnings;
    private final String origin;

    private StoredTopology(int[] starts, int[] neighbours, List<String> names, List<String> warnings, String origin) {
        this.starts = starts;
        this.neighbours = neighbours;
        this.names = List.copyOf(names);
        this.warnings = List.copyOf(warnings);
        this.origin = origin;
        this.maxDegree = Topology.super.maxDegree();
    }

    /** The graph of {@code edges}, which hold no loop and no pair twice. */
    public static StoredTopology of(int size, Edges edges) {
        int[] starts = new int[size + 1];
        for (int edge = 0; edge < edges.count(); edge++) {
            starts[edges.from(edge)]++;
            starts[edges.to(edge)]++;
        }
        for (int node = 0; node < size; node++) {
            starts[node + 1] += starts[node];
        }
        int[] neighbours = new int[starts[size]];
        for (int edge = edges.count() - 1; edge >= 0; edge--) {
            neighbours[--starts[edges.from(edge)]] = edges.to(edge);
            neighbours[--starts[edges.to(edge)]] = edges.from(edge);
        }
        for (int node = 0; node < size; node++) {
            Arrays.sort(neighbours, starts[node], starts[node + 1]);
        }
        return new StoredTopology(starts, neighbours, List.of(), List.of(), "");
    }

    /** The graph of a user's lists, which are refused unless they describe a simple undirected graph. */
    public static StoredTopology checked(int size, IntFunction<int[]> lists) {
        int[] starts = new int[size + 1];
        int[] all = new int[16];
        for (int node = 0; node < size; node++) {
            int[] list = lists.apply(node);
            int end = Math.addExact(starts[node], list.length);
            if (end > all.length) {
                all = Arrays.copyOf(all, Math.max(end, all.length + all.length / 2));
            }
            System.arraycopy(list, 0, all, starts[node], list.length);
            Arrays.sort(all, starts[node], end);
            starts[node + 1] = end;
        }
        var graph = new StoredTopology(starts, Arrays.copyOf(all, starts[size]), List.of(), List.of(), "");
        TopologyCheck.inspect(graph);
        return graph;
    }

    /** This graph with a name for each node, what was dropped on the way here, and how it was read. */
    public StoredTopology described(List<String> names, List<String> warnings, String origin) {
        return new StoredTopology(starts, neighbours, names, warnings, origin);
    }

    @Override
    public int size() {
        return starts.length - 1;
    }

    @Override
    public int degree(int node) {
        return starts[node + 1] - starts[node];
    }

    @Override
    public int neighbour(int node, int index) {
        return neighbours[starts[node] + index];
    }

    @Override
    public int maxDegree() {
        return maxDegree;
    }

    @Override
    public boolean isComplete() {
        return neighbours.length == (long) size() * (size() - 1);
    }

    @Override
    public String name(int node) {
        return names.isEmpty() ? Integer.toString(node) : names.get(node);
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public Optional<String> origin() {
        return origin.isEmpty() ? Optional.empty() : Optional.of(origin);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StoredTopology that
                && Arrays.equals(starts, that.starts)
                && Arrays.equals(neighbours, that.neighbours)
                && names.equals(that.names);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(neighbours);
    }

    @Override
    public String toString() {
        return "network of " + size() + " nodes and " + neighbours.length / 2 + " edges";
    }
}
