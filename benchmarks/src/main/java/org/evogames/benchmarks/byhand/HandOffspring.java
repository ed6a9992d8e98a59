package org.evogames.benchmarks.byhand;

import java.util.SplittableRandom;

/** A pool of the multi-agent genetic algorithm with the children of every pair of its distinct strings. */
public final class HandOffspring {
    /** The strings in a pool. */
    public static final int POOL = 20;

    /** The last pool that was bred, and then its children. */
    public final long[] candidates = new long[POOL + POOL * (POOL + 1)];

    private final long[] distinct = new long[POOL];
    private final int bits;
    private final double mutation;
    private final SplittableRandom random;

    /** For strings of so many bits, where a child has one bit flipped with the probability {@code mutation}. */
    public HandOffspring(int bits, double mutation, SplittableRandom random) {
        this.bits = bits;
        this.mutation = mutation;
        this.random = random;
    }

    /** Fills {@link #candidates}, and returns their number. */
    public int breed(long[] pool) {
        int kinds = 0;
        for (long string : pool) {
            int seen = 0;
            while (seen < kinds && distinct[seen] != string) {
                seen++;
            }
            if (seen == kinds) {
                distinct[kinds++] = string;
            }
        }
        System.arraycopy(pool, 0, candidates, 0, POOL);
        int size = POOL;
        for (int i = 0; i < kinds; i++) {
            for (int j = i; j < kinds; j++) {
                if (random.nextDouble() < 0.9) {
                    int first = 1 + random.nextInt(bits - 1);
                    int second = 1 + random.nextInt(bits - 2);
                    long swapped = (distinct[i] ^ distinct[j])
                            & (((1L << first) - 1) ^ ((1L << (second >= first ? second + 1 : second)) - 1));
                    candidates[size++] = mutate(distinct[i] ^ swapped);
                    candidates[size++] = mutate(distinct[j] ^ swapped);
                }
            }
        }
        return size;
    }

    private long mutate(long string) {
        return random.nextDouble() < mutation ? string ^ (1L << random.nextInt(bits)) : string;
    }
}
