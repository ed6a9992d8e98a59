package org.evogames.spatial.internal.storage;

import java.util.Arrays;
import java.util.BitSet;

/** A growing list of pairs of nodes, on its way to becoming a {@link StoredTopology}. */
public final class Edges {
    /** The most that fit in one array, which holds both ends of each. */
    public static final int MAX = 1_000_000_000;

    private int[] ends;
    private int count;

    public Edges(long expected) {
        this.ends = new int[2 * (int) Math.min(MAX, Math.max(8, expected))];
    }

    public void add(int from, int to) {
        if (2 * count == ends.length) {
            ends = Arrays.copyOf(ends, 2 * Math.min(MAX, count + count / 2));
        }
        set(count++, from, to);
    }

    public void set(int edge, int from, int to) {
        ends[2 * edge] = from;
        ends[2 * edge + 1] = to;
    }

    /** Removes the edges at the given places, and closes up the others. */
    public void removeAll(BitSet places) {
        int kept = 0;
        for (int edge = places.nextClearBit(0); edge < count; edge = places.nextClearBit(edge + 1)) {
            set(kept++, from(edge), to(edge));
        }
        count = kept;
    }

    public int count() {
        return count;
    }

    public int from(int edge) {
        return ends[2 * edge];
    }

    public int to(int edge) {
        return ends[2 * edge + 1];
    }

    /** One number for the pair, whichever way round it is given. */
    public static long key(int a, int b) {
        return ((long) Math.min(a, b) << 32) | Math.max(a, b);
    }
}
