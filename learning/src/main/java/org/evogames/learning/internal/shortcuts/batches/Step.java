package org.evogames.learning.internal.shortcuts.batches;

import java.util.function.IntUnaryOperator;
import org.evogames.learning.internal.engine.Engine;

/** A way to play the steps of a run. */
interface Step {
    /** Plays one. */
    void play();

    /** Plays one as {@link Engine#stepInParts} says. */
    default void playInParts(IntUnaryOperator nextPart) {
        throw new IllegalStateException("only agents who take turns on fixed links play a step in parts");
    }

    /** Learns that {@code agent}, which played {@code before}, was moved from outside. */
    default void revised(int agent, int before) {}
}
