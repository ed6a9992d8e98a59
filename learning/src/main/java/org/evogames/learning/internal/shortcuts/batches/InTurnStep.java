package org.evogames.learning.internal.shortcuts.batches;

import java.util.function.IntUnaryOperator;
import org.evogames.learning.internal.acts.Turns;
import org.evogames.learning.internal.rules.Workspace;

/** A step in which agents revise one after another, in the order in which the schedule draws them. */
final class InTurnStep implements Step {
    private final Revisions revisions;
    private final Turns turns;
    private int[] block = {};

    InTurnStep(Workspace work, Revisions revisions) {
        this.revisions = revisions;
        this.turns = new Turns(work.population(), work.random());
    }

    @Override
    public void play() {
        play(turns.begin());
    }

    @Override
    public void playInParts(IntUnaryOperator nextPart) {
        for (int left = turns.begin(), part; left > 0 && (part = nextPart.applyAsInt(left)) > 0; left -= part) {
            play(part);
        }
    }

    /** Plays the next so many revisions. */
    void play(int count) {
        block = block.length > 0 ? block : new int[turns.blockLength()];
        for (int left = count; left > 0; left -= block.length) {
            int size = Math.min(left, block.length);
            turns.draw(block, size);
            revisions.inTurn(block, 0, size);
        }
    }
}
