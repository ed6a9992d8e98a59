package org.evogames.learning.internal.shortcuts.batches;

import java.util.Arrays;
import org.evogames.learning.internal.acts.Turns;
import org.evogames.learning.internal.engine.Round;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.internal.rules.ProtocolMemory;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.state.Strategies;

/** A step in which all agents choose and then all switch, where they are stored one by one. Copied for each shape. */
final class SynchronousStep extends Round {
    private static final int SAMPLE = 128;

    private final Strategies strategies;
    private final Payoffs payoffs;
    private final ProtocolMemory memory;
    private final Revisions revisions;
    private final short[] next;
    private final int[] movers;
    /** Whether payoffs or the rule hold on to the array of counts, which must then stay current. */
    private final boolean readsCounts;

    SynchronousStep(Workspace work, Revisions revisions) {
        super(revisions, work);
        this.strategies = work.population().strategies();
        this.payoffs = work.payoffs();
        this.memory = work.memory();
        this.revisions = revisions;
        this.next = new short[work.population().size()];
        this.movers = new int[Math.min(next.length, Turns.BLOCK)];
        this.readsCounts = work.population().observed().isComplete()
                || work.population().opponents().isComplete();
    }

    @Override
    public void play() {
        revisions.together(next);
        for (int agent = 0; memory.keepsRecords() && agent < next.length; agent++) {
            revisions.record(agent, strategies.of(agent));
        }
        move();
    }

    /** Makes the chosen switches. Kept payoffs follow each if they are few, and are otherwise worked out afresh. */
    private void move() {
        short[] now = strategies.array();
        if (Arrays.equals(now, next)) {
            return;
        }
        if (!payoffs.isFollowing() || estimateMoves(now, next) >= payoffs.movesWorthFollowing()) {
            strategies.moveAll(next);
            if (readsCounts) {
                var unused = strategies.counts();
            }
            revisions.refresh();
            return;
        }
        for (int first = 0; first < now.length; first += movers.length) {
            int count = 0;
            for (int agent = first; agent < Math.min(now.length, first + movers.length); agent++) {
                movers[count] = agent;
                count += -(now[agent] ^ next[agent]) >>> 31;
            }
            for (int i = 0; i < count; i++) {
                revisions.move(movers[i], now[movers[i]], next[movers[i]]);
            }
        }
    }

    /** Estimates the number of switches from a sample, as at least 1. The estimate affects speed, and no result. */
    private static int estimateMoves(short[] now, short[] next) {
        int stride = (now.length / SAMPLE) | 1;
        int moves = 1;
        for (int agent = 0; agent < now.length; agent += stride) {
            moves += -(now[agent] ^ next[agent]) >>> 31;
        }
        return moves * stride;
    }
}
