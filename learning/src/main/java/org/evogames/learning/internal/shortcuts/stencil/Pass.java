package org.evogames.learning.internal.shortcuts.stencil;

import java.util.List;

/**
 * One loop over a stretch of agents. Passes are called in turn from one place, so that the JIT compiles each on its own:
 * where it inlines many loops into one method, it leaves some of them scalar.
 */
interface Pass {
    /** The length of a stretch, and so of a row. A few rows fit the processor's nearest cache. */
    int LENGTH = 4096;

    /** Goes over so many agents from {@code first} on. */
    void over(int first, int count);

    /** Takes each stretch of a range through all of {@code passes}. */
    static void run(List<Pass> passes, int from, int end) {
        for (int first = from; first < end; first += LENGTH) {
            for (int i = 0; i < passes.size(); i++) {
                passes.get(i).over(first, Math.min(LENGTH, end - first));
            }
        }
    }
}
