package org.evogames.genetic.internal;

import org.evogames.core.random.RandomSource;

/**
 * Strings of bits in arrays of longs. Position 0 is the highest bit of the first long, so that a field reads as a number
 * without being reversed. Java shifts a long by the distance modulo 64, which is a position's place in its long.
 */
public final class PackedBits {
    private PackedBits() {}

    /** A string of {@code length} zeros, from 1. */
    public static long[] zeros(int length) {
        return new long[(length - 1) / Long.SIZE + 1];
    }

    /** A uniformly random string, whose last long is 0 beyond {@code length}. */
    public static long[] random(int length, RandomSource random) {
        long[] words = zeros(length);
        for (int word = 0; word < words.length; word++) {
            words[word] = random.nextLong();
        }
        words[words.length - 1] &= upTo(length);
        return words;
    }

    public static boolean get(long[] words, int position) {
        return words[position >> 6] << position < 0;
    }

    public static void flip(long[] words, int position) {
        words[position >> 6] ^= Long.MIN_VALUE >>> position;
    }

    /** The number in the 1 to 63 {@code bits} that begin at {@code from}. */
    public static long field(long[] words, int from, int bits) {
        int offset = from % Long.SIZE;
        long leading = words[from >> 6] << offset;
        if (offset + bits > Long.SIZE) {
            leading |= words[(from >> 6) + 1] >>> (Long.SIZE - offset);
        }
        return leading >>> (Long.SIZE - bits);
    }

    /** A copy of {@code outer} with the bits of {@code inner} from {@code from} up to the greater {@code to}, exclusive. */
    public static long[] spliced(long[] outer, long[] inner, int from, int to) {
        long[] words = outer.clone();
        int first = from >> 6;
        int last = (to - 1) >> 6;
        for (int word = first; word <= last; word++) {
            long taken = (word == first ? -1L >>> from : -1L) & (word == last ? upTo(to) : -1L);
            words[word] ^= (outer[word] ^ inner[word]) & taken;
        }
        return words;
    }

    /** Of the long that holds position {@code end - 1}, ones up to and including that position. */
    private static long upTo(int end) {
        return -1L << -end;
    }
}
