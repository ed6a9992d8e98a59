package org.evogames.learning.internal.engine;

import java.util.function.IntUnaryOperator;
import org.evogames.learning.internal.rules.Workspace;

/** A step in which every agent revises once, in a new random order. */
final class ShuffledStep implements Step {
    private final Revisions revisions;
    private final Turns turns;
    private final int agents;
    private final int[] block;

    ShuffledStep(Workspace work, Revisions revisions) {
        this.revisions = revisions;
        this.turns = new Turns(work.population(), work.random());
        this.agents = work.population().size();
        this.block = new int[work.population().isCountsOnly() ? 1 : Math.min(agents, Turns.BLOCK)];
    }

    @Override
    public void play() {
        playInParts(left -> left);
    }

    @Override
    public void playInParts(IntUnaryOperator nextPart) {
        turns.restart();
        for (int left = agents, part; left > 0 && (part = nextPart.applyAsInt(left)) > 0; left -= part) {
            play(part);
        }
    }

    private void play(int count) {
        for (int left = count; left > 0; left -= block.length) {
            int size = Math.min(left, block.length);
            turns.draw(block, size);
            revisions.inTurn(block, 0, size);
        }
    }
}
