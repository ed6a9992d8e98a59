package org.evogames.learning.internal.engine;

import java.util.function.IntUnaryOperator;

/** A way to play the steps of a run. */
interface Step {
    /** Plays one. */
    void play();

    /** Plays one as {@link Engine#stepInParts} says. */
    default void playInParts(IntUnaryOperator nextPart) {
        throw new IllegalStateException("only agents who take turns on fixed links play a step in parts");
    }

    /** If it has a loop of its own over steps, plays so many, or until it is finished, and returns how many. Else 0. */
    default long playAhead(long steps) {
        return 0;
    }

    /** Whether the learners of all roles have come to their end. */
    default boolean isFinished() {
        return false;
    }

    /** Whether no turn can change a link as things stand. */
    default boolean keepsLinks() {
        return true;
    }

    /** Learns that {@code agent}, which played {@code before}, was moved from outside. */
    default void revised(int agent, int before) {}
}
