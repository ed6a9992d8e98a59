package org.evogames.learning.internal.chain;

import org.evogames.core.InvalidInputException;
import org.evogames.core.internal.HeapLimit;

/** The heap that it takes to solve a chain, so that one which cannot fit is refused before it fills the heap. */
public final class ChainMemory {
    /** A state's row of the band, as an object, and its entries in the vectors of a solution. */
    private static final int PER_STATE = 160;

    /** A move's target in both directions and its probability, with the copy that is made while their arrays grow. */
    private static final int PER_MOVE = 28;

    /** Marks the refusals of this class among those that tell of a limit of the method. */
    private static final class Shortage extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private ChainMemory() {}

    /** Refuses a chain with so many states and moves, whose method of solution takes {@code further} bytes. */
    static void require(long states, long moves, long further) {
        try {
            HeapLimit.require("the exact chain", bytes(states, moves) + further);
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(String.valueOf(refusal.getMessage()), new Shortage());
        }
    }

    /** Refuses a chain whose {@code moves} so far do not fit. It names what all states would need at the same rate. */
    static void requireWhileListing(long states, long listedStates, long moves) {
        try {
            require(states, moves, 0);
        } catch (InvalidInputException already) {
            require(states, moves * states / listedStates, 0);
            throw already;
        }
    }

    /** Whether a larger heap would lift {@code refusal}. */
    public static boolean isShortage(InvalidInputException refusal) {
        return refusal.getCause() instanceof Shortage;
    }

    /** How many chains of this size can be solved at once: 1 or more. */
    public static int chainsThatFit(long states, long moves) {
        return HeapLimit.runsThatFit(
                Math.min(bytes(states, moves), Runtime.getRuntime().maxMemory() / 2));
    }

    private static long bytes(long states, long moves) {
        return PER_STATE * states + PER_MOVE * moves;
    }
}
