package org.evogames.learning.internal.shortcuts.local;

/** Arrays whose length is a power of two. The JVM checks no bounds on an index that is masked by that length less 1. */
final class PowerOfTwoArrays {
    private PowerOfTwoArrays() {}

    /** The length for {@code size} elements.  */
    static int length(int size) {
        return Integer.highestOneBit(2 * size - 1);
    }
}
