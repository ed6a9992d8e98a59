package org.evogames.learning.internal.shortcuts.batches;

import java.util.Arrays;
import org.evogames.learning.internal.acts.Turns;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.internal.rules.ProtocolMemory;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.state.Population;

/** A step in which some agents are drawn, who all choose first, and then all move. */
final class JointStep implements Step {
    private final Population population;
    private final Payoffs payoffs;
    private final ProtocolMemory memory;
    private final Revisions revisions;

    private final Turns turns;
    private final int[] block;
    private final MoveList moves;

    /** Where only counts are kept, what they will be. */
    private final int[] nextCounts;

    JointStep(Workspace work, Revisions revisions) {
        this.population = work.population();
        this.payoffs = work.payoffs();
        this.memory = work.memory();
        this.revisions = revisions;

        this.turns = new Turns(population, work.random());

        this.block = new int[turns.blockLength()];
        this.moves = new MoveList(population.isCountsOnly() ? block.length : turns.mostTurns());
        this.nextCounts = new int[population.isCountsOnly() ? population.counts().length : 0];
    }

    @Override
    public void play() {
        int count = turns.begin();
        System.arraycopy(population.counts(), 0, nextCounts, 0, nextCounts.length);
        for (int done = 0, size; done < count; done += size) {
            size = Math.min(block.length, count - done);
            turns.draw(block, size);
            revisions.together(block, size, moves);
            if (nextCounts.length > 0) {
                countMoves();
            }
        }
        for (int turn = 0; memory.keepsRecords() && turn < count; turn++) {
            int agent = turns.drawn(turn);
            revisions.record(agent, population.strategies().of(agent));
        }
        if (nextCounts.length == 0) {
            revisions.move(moves);
            moves.resize(0);
        } else if (!Arrays.equals(nextCounts, population.counts())) {
            population.strategies().replaceCounts(nextCounts);
            payoffs.refresh();
        }
    }

    private void countMoves() {
        for (int i = 0; i < moves.size(); i++) {
            nextCounts[population.strategies().of(moves.agents()[i])]--;
            nextCounts[moves.strategies()[i]]++;
        }
        moves.resize(0);
    }
}
