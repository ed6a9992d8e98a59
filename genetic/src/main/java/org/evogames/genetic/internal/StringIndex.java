package org.evogames.genetic.internal;

/** Fills one {@link CountedPool} at a time, finding by hash the strings that it already has. */
public final class StringIndex {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final int[] slotOf;

    /** An entry plus one, or 0 where free. */
    private final int[] table;

    private final int shift;
    private int size;

    public StringIndex(int capacity) {
        slotOf = new int[capacity];
        table = new int[Integer.highestOneBit(capacity) * 16];
        shift = Long.numberOfLeadingZeros(table.length - 1L);
    }

    /** Adds one copy of {@code string} to {@code pool}, which was empty when this was last cleared. */
    public void add(CountedPool pool, long string, double action, double fitness) {
        int slot = (int) ((string * GOLDEN_RATIO) >>> shift);
        while (table[slot] != 0) {
            if (pool.strings[table[slot] - 1] == string) {
                pool.counts[table[slot] - 1]++;
                return;
            }
            slot = (slot + 1) & (table.length - 1);
        }
        slotOf[size] = slot;
        table[slot] = ++size;
        pool.append(string, action, fitness);
    }

    public void clear() {
        while (size > 0) {
            table[slotOf[--size]] = 0;
        }
    }
}
