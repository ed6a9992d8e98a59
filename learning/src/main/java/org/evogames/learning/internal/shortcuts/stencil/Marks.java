package org.evogames.learning.internal.shortcuts.stencil;

import java.util.List;
import org.evogames.learning.internal.weights.Weighting;

/**
 * Stands for strategies by bits, so that those of several agents can be collected in one number, and reads a choice from
 * that. Where strategies are few and the leaders tie exactly, each has a bit of its own, and a table applies the tie rule.
 * Otherwise a mark is the strategy, and above it its complement, which shows only whether all that were collected are one.
 */
final class Marks {
    /** The most strategies that marks can stand for. */
    static final int MOST_STRATEGIES = 128;
    /** A choice that has any of these bits is undecided. */
    static final int UNDECIDED = 0x7F00;

    /** Up to this many strategies have a bit each. */
    private static final int FEW = 6;

    private final char[] codes;
    /** The choice, indexed by the agent's own mark above the collected marks; empty unless each strategy has a bit. */
    private final char[] choices;

    Marks(int strategies, boolean exact, Weighting.Best ties) {
        boolean few = exact && strategies <= FEW;
        this.codes = Passes.table(
                strategies, strategy -> few ? 1 << strategy : ((~strategy << Byte.SIZE) & UNDECIDED) | strategy);
        this.choices = Passes.table(
                few ? 1 << (2 * strategies) : 0, at -> choice(at >> strategies, at & ((1 << strategies) - 1), ties));
    }

    /** The choice among a set of leading strategies, of an agent whose own is the single bit {@code own}. */
    private static int choice(int own, int leaders, Weighting.Best ties) {
        int left = ties.sticks() && (leaders & own) != 0 ? own : leaders;
        return ties.takesLowest() || Integer.bitCount(left) == 1 ? Integer.numberOfTrailingZeros(left) : UNDECIDED;
    }

    /** Gives each agent its mark, by way of a row. */
    List<Pass> writing(short[] strategies, short[] row, char[] marks) {
        return Passes.code(strategies, codes, row, marks);
    }

    /** Replaces what was collected, whatever its sign, by the choices of agents with these marks. */
    List<Pass> choosing(char[] marks, short[] collected) {
        return choices.length == 0
                ? List.of(Passes.clashes(collected), Passes.mask(collected, Short.MAX_VALUE, collected))
                : List.of(
                        Passes.mask(collected, Short.MAX_VALUE, collected),
                        Passes.combine(1, marks, 0, 1 << codes.length, 0, collected),
                        Passes.lookUp(choices, collected));
    }
}
