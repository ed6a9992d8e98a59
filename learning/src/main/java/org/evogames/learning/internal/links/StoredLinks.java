package org.evogames.learning.internal.links;

import org.evogames.learning.internal.plan.Fact;
import org.evogames.spatial.Topology;

/** A table in which a node's neighbours run from its start up to the next node's. */
final class StoredLinks extends Links {
    /** The nodes are sorted by degree within stretches of this length, so that a pass still moves through memory. */
    private static final int STRETCH = 4096;

    /** Degrees from this up count as one in that order. */
    private static final int LARGE = 32;

    private final int[] starts;
    private final int[] table;
    private final int[] order;

    /** It is 1, but the JIT cannot know that. */
    private final int stride;

    StoredLinks(Topology topology, int[] starts, int[] table) {
        super(topology);
        this.starts = starts;
        this.table = table;
        this.order = new int[starts.length - 1];
        this.stride = Integer.signum(starts.length);
        for (int first = 0; first < order.length; first += STRETCH) {
            sort(first, Math.min(order.length, first + STRETCH));
        }
    }

    private void sort(int first, int end) {
        int[] places = new int[LARGE + 2];
        for (int node = first; node < end; node++) {
            places[Math.min(LARGE, degree(node)) + 1]++;
        }
        for (int degree = 1; degree < places.length; degree++) {
            places[degree] += places[degree - 1];
        }
        for (int node = first; node < end; node++) {
            order[first + places[Math.min(LARGE, degree(node))]++] = node;
        }
    }

    @Override
    public Fact fact() {
        return Fact.NETWORK;
    }

    @Override
    public int next(int index) {
        return index + stride;
    }

    @Override
    public int inPassOrder(int position) {
        return order[position];
    }

    @Override
    public int degree(int node) {
        return starts[node + 1] - starts[node];
    }

    @Override
    public int neighbour(int node, int index) {
        return table[starts[node] + index];
    }

    @Override
    public int[] table() {
        return table;
    }

    @Override
    public int first(int node) {
        return starts[node];
    }

    @Override
    public boolean mayHaveIsolated() {
        return degrees().get(0);
    }
}
