package org.evogames.learning.internal.engine;

import java.util.function.IntUnaryOperator;
import org.evogames.learning.internal.acts.Act;
import org.evogames.learning.internal.acts.Turns;

/** The loop of the plain engine. In its copy for one kind of act, the JIT compiles a whole turn into it. */
final class RoundLoop extends Round {
    private final Turns turns;
    private final Act act;
    private final boolean together;
    private final int[] block;

    RoundLoop(Turns turns, Act act, boolean together) {
        this.turns = turns;
        this.act = act;
        this.together = together;
        this.block = new int[together ? 0 : turns.blockLength()];
    }

    @Override
    void play() {
        int count = turns.begin();
        if (together) {
            act.takeTogether(turns.drawAll(count), 0, count);
        } else {
            takeTurns(count);
        }
    }

    @Override
    void playInParts(IntUnaryOperator nextPart) {
        for (int left = turns.begin(), part; left > 0 && (part = nextPart.applyAsInt(left)) > 0; left -= part) {
            takeTurns(part);
        }
    }

    private void takeTurns(int count) {
        for (int left = count; left > 0; left -= block.length) {
            int size = Math.min(left, block.length);
            turns.draw(block, size);
            for (int turn = 0; turn < size; turn++) {
                act.take(block[turn]);
            }
        }
    }
}
