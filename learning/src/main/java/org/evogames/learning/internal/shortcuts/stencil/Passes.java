package org.evogames.learning.internal.shortcuts.stencil;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Passes that the JIT turns into vector instructions. Java 17 does so only while what is read at an offset has another type
 * than what is written, so whole arrays hold chars and the rows of a stretch hold shorts. Nor does it vectorise
 * {@link Math#max(int, int)}, or the shift of a sum: a pass stores a difference, and the next reads its sign.
 */
final class Passes {
    private static final short[] ZEROS = new short[Pass.LENGTH];

    private Passes() {}

    /** The first so many values of a function. */
    static char[] table(int length, IntUnaryOperator values) {
        char[] table = new char[length];
        for (int i = 0; i < length; i++) {
            table[i] = (char) values.applyAsInt(i);
        }
        return table;
    }

    static Pass fill(short[] row, int value) {
        return (first, count) -> Arrays.fill(row, 0, count, (short) value);
    }

    /** Reads the strategies at an offset into a row. */
    static Pass load(short[] strategies, int offset, short[] row) {
        return (first, count) -> System.arraycopy(strategies, first + offset, row, 0, count);
    }

    /** Writes a row, with a constant added. */
    static Pass store(short[] row, int added, char[] into) {
        return (first, count) -> {
            for (int i = 0; i < count; i++) {
                into[first + i] = (char) (row[i] + added);
            }
        };
    }

    /** Adds to a row the values at two offsets. */
    static Pass add(char[] values, int one, int other, short[] row) {
        return (first, count) -> {
            int oneFirst = first + one;
            int otherFirst = first + other;
            for (int i = 0; i < count; i++) {
                row[i] = (short) (row[i] + values[oneFirst + i] + values[otherFirst + i]);
            }
        };
    }

    /** Adds one row to another. */
    static Pass add(short[] terms, short[] row) {
        return (first, count) -> {
            for (int i = 0; i < count; i++) {
                row[i] = (short) (row[i] + terms[i]);
            }
        };
    }

    /** Multiplies a row, and adds a multiple of the value at an offset, and a constant. */
    static Pass combine(int times, char[] values, int offset, int factor, int added, short[] row) {
        return (first, count) -> {
            int from = first + offset;
            for (int i = 0; i < count; i++) {
                row[i] = (short) (row[i] * times + values[from + i] * factor + added);
            }
        };
    }

    /** Replaces each place in a row by what a table holds there. This one stays scalar. */
    static Pass lookUp(char[] table, short[] row) {
        return (first, count) -> {
            for (int i = 0; i < count; i++) {
                row[i] = (short) table[(char) row[i]];
            }
        };
    }

    /** Gives each agent the code of its strategy. That takes no look-up if the codes are evenly spaced, or three at most. */
    static List<Pass> code(short[] strategies, char[] codes, short[] row, char[] into) {
        int zero = codes[0];
        int one = codes[Math.min(1, codes.length - 1)] - zero;
        int two = codes.length > 2 ? codes[2] - zero - 2 * one : 0;
        if (IntStream.range(0, codes.length).anyMatch(s -> codes[s] != (char) (zero + s * one + (s >> 1) * two))) {
            return List.of(load(strategies, 0, row), lookUp(codes, row), store(row, 0, into));
        }
        return List.of(load(strategies, 0, row), (first, count) -> {
            for (int i = 0; i < count; i++) {
                into[first + i] = (char) (zero + row[i] * one + (row[i] >> 1) * two);
            }
        });
    }

    /** Turns the lead of the greatest key so far over the last key into the lead of the greater of the two over the next. */
    static Pass raise(char[] keys, int last, int next, short[] leads) {
        return (first, count) -> {
            int lastFirst = first + last;
            int nextFirst = first + next;
            for (int i = 0; i < count; i++) {
                int lead = leads[i];
                leads[i] = (short) (keys[lastFirst + i] + (lead & ~(lead >> 15)) - keys[nextFirst + i]);
            }
        };
    }

    /** Adds the bits of the last mark unless the sign is set, and then sets the sign if the next key is below the floor. */
    static Pass collect(char[] marks, int last, char[] keys, int next, short[] floors, short[] row) {
        return (first, count) -> {
            int lastFirst = first + last;
            int nextFirst = first + next;
            for (int i = 0; i < count; i++) {
                int known = row[i];
                int marked = known | (marks[lastFirst + i] & ~(known >> 15));
                row[i] = (short) ((marked & 0x7FFF) | ((keys[nextFirst + i] - floors[i]) & 0x8000));
            }
        };
    }

    /** Keeps of each high byte only the bits that its low byte has too. */
    static Pass clashes(short[] row) {
        return (first, count) -> {
            for (int i = 0; i < count; i++) {
                row[i] = (short) (row[i] & ((row[i] * 0x100) | 0xFF));
            }
        };
    }

    /** Copies some bits of a row to another. */
    static Pass mask(short[] row, int bits, short[] into) {
        return (first, count) -> {
            for (int i = 0; i < count; i++) {
                into[i] = (short) (row[i] & bits);
            }
        };
    }

    /** The first place from {@code from} on that holds something else than 0, or {@code count}. */
    static int nextNonZero(short[] row, int from, int count) {
        int found = Arrays.mismatch(row, from, count, ZEROS, from, count);
        return found < 0 ? count : from + found;
    }
}
