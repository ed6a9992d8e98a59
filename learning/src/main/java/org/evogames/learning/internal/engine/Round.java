package org.evogames.learning.internal.engine;

import java.util.function.IntUnaryOperator;

/** Gives agents their turns at an act, once round, as a schedule says. {@link RoundLoop} is the one kind, copied for each act. */
abstract class Round {
    /** Plays a round. */
    abstract void play();

    /** Plays a round in which agents take turns, in the parts that {@link Engine#stepInParts} describes. */
    abstract void playInParts(IntUnaryOperator nextPart);
}
