package org.evogames.genetic.internal;

import java.util.Arrays;

/** Distinct strings, each with its number of copies, its action and its last fitness. */
public final class CountedPool {
    public final long[] strings;
    public final int[] counts;
    public final double[] actions;
    public final double[] fitness;
    public int distinct;

    /** The version of the played actions against which {@link #fitness} was computed. */
    public long scoredAt = -1;

    public CountedPool(int capacity) {
        strings = new long[capacity];
        counts = new int[capacity];
        actions = new double[capacity];
        fitness = new double[capacity];
    }

    /** Adds the first copy of a string. */
    public void append(long string, double action, double score) {
        strings[distinct] = string;
        counts[distinct] = 1;
        actions[distinct] = action;
        fitness[distinct++] = score;
    }

    /** Every copy of every string. */
    public long[] expand() {
        long[] all = new long[strings.length];
        int from = 0;
        for (int entry = 0; entry < distinct; entry++) {
            Arrays.fill(all, from, from + counts[entry], strings[entry]);
            from += counts[entry];
        }
        return Arrays.copyOf(all, from);
    }
}
