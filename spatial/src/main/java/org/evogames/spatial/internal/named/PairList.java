package org.evogames.spatial.internal.named;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.evogames.spatial.internal.storage.Edges;

/**
 * Tells whether listed edges are a list of every pair, which is a matrix written one cell to a row. The pairs may be those
 * within each of several groups, such as classrooms, or those between two kinds of node.
 */
public final class PairList {
    /** A survey's list lacks the pairs of those who did not answer. */
    private static final double NEARLY_ALL = 0.9;

    private final Edges edges;

    /** A forest in which the nodes of a group have one root. */
    private final int[] parents;

    PairList(Edges edges, int nodes) {
        this.edges = edges;
        this.parents = IntStream.range(0, nodes).toArray();
        links().forEach(edge -> parents[root(edges.from(edge))] = root(edges.to(edge)));
    }

    private IntStream links() {
        return IntStream.range(0, edges.count()).filter(edge -> edges.from(edge) != edges.to(edge));
    }

    private int root(int node) {
        int at = node;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /**
     * Whether every pair is listed, and not again and again as in a log of events. Nearly every pair is enough if many
     * of the listed edges are {@code empty}.
     */
    public boolean hasEveryPair(BitSet empty) {
        BitSet sources = new BitSet();
        BitSet targets = new BitSet();
        links().forEach(edge -> {
            sources.set(edges.from(edge));
            targets.set(edges.to(edge));
        });
        boolean twoKinds = !sources.intersects(targets);
        BitSet all = (BitSet) sources.clone();
        all.or(targets);
        int[] firsts = perGroup(twoKinds ? sources : all);
        int[] seconds = perGroup(targets);
        long possible = IntStream.range(0, parents.length)
                .mapToLong(i -> twoKinds ? (long) firsts[i] * seconds[i] : firsts[i] * (firsts[i] - 1L) / 2)
                .sum();
        long[] keys = links().mapToLong(edge -> Edges.key(edges.from(edge), edges.to(edge)))
                .sorted()
                .toArray();
        long pairs = 0;
        int most = 0;
        for (int start = 0, end = 0; start < keys.length; start = end) {
            while (end < keys.length && keys[end] == keys[start]) {
                end++;
            }
            pairs++;
            most = Math.max(most, end - start);
        }
        // Separate edges, stars and triangles have every pair by chance, unless each is listed both ways.
        boolean byChance = pairs <= all.cardinality() && (twoKinds || pairs < 3 || keys.length != 2 * pairs);
        boolean evenly = most <= 2 || keys.length >= NEARLY_ALL * most * (double) pairs;
        double needed = 4L * empty.cardinality() >= edges.count() ? NEARLY_ALL : 1;
        return !byChance && evenly && (double) pairs >= needed * (double) possible;
    }

    private int[] perGroup(BitSet nodes) {
        int[] counts = new int[parents.length];
        nodes.stream().forEach(node -> counts[root(node)]++);
        return counts;
    }

    /** Whether some group has pairs both in and out of {@code listed}, which holds places in the list of edges. */
    public boolean variesWithinGroup(BitSet listed) {
        BitSet inside = new BitSet();
        BitSet outside = new BitSet();
        links().forEach(edge -> (listed.get(edge) ? inside : outside).set(root(edges.from(edge))));
        return inside.intersects(outside);
    }
}
