package org.evogames.spatial.internal.storage;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Weighted, directed links as compressed sparse rows: each node's targets in rising order, and beside them their weights. */
public final class LinkRows {
    private final int[] starts;
    private final int[] targets;
    private final double[] weights;

    LinkRows(int[] starts, int[] targets, double[] weights) {
        this.starts = starts;
        this.targets = targets;
        this.weights = weights;
    }

    public int size() {
        return starts.length - 1;
    }

    /** The number of links, of which an undirected one counts as two. */
    public int count() {
        return targets.length;
    }

    public int degree(int node) {
        return starts[node + 1] - starts[node];
    }

    public int target(int node, int index) {
        return targets[starts[node] + index];
    }

    public double weight(int node, int index) {
        return weights[starts[node] + index];
    }

    /** The weight of a link; 0 if there is none. */
    public double between(int from, int to) {
        int link = Arrays.binarySearch(targets, starts[from], starts[from + 1], to);
        return link < 0 ? 0 : weights[link];
    }

    public boolean isSymmetric() {
        for (int node = 0; node < size(); node++) {
            for (int link = starts[node]; link < starts[node + 1]; link++) {
                if (between(targets[link], node) != weights[link]) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The same links, each of weight 1. */
    public LinkRows unweighted() {
        double[] ones = new double[count()];
        Arrays.fill(ones, 1);
        return new LinkRows(starts, targets, ones);
    }

    public LinkRows reversed() {
        LinkRows turned = new LinkRows(new int[starts.length], new int[count()], new double[count()]);
        for (int target : targets) {
            turned.starts[target]++;
        }
        for (int node = 0; node < size(); node++) {
            turned.starts[node + 1] += turned.starts[node];
        }
        for (int node = size() - 1; node >= 0; node--) {
            for (int link = starts[node]; link < starts[node + 1]; link++) {
                int place = --turned.starts[targets[link]];
                turned.targets[place] = node;
                turned.weights[place] = weights[link];
            }
        }
        return turned;
    }

    /** Each pair of nodes that is linked in either direction, once. */
    public Edges pairs() {
        Edges pairs = new Edges(count() / 2);
        for (int node = 0; node < size(); node++) {
            for (int link = starts[node]; link < starts[node + 1]; link++) {
                if (node < targets[link] || between(targets[link], node) == 0) {
                    pairs.add(node, targets[link]);
                }
            }
        }
        return pairs;
    }

    /** Their number in words, such as "3 directed links". */
    public String describe(boolean directed) {
        int number = directed ? count() : count() / 2;
        return number + (directed ? " directed link" : " undirected link") + (number == 1 ? "" : "s");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LinkRows that
                && Arrays.equals(starts, that.starts)
                && Arrays.equals(targets, that.targets)
                && Arrays.equals(weights, that.weights);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(targets) + Arrays.hashCode(weights);
    }
}
