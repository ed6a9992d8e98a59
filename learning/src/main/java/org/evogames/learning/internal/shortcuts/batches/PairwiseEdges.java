package org.evogames.learning.internal.shortcuts.batches;

import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.shortcuts.rules.Pairwise;

/** Plays only the meetings of neighbours who play differently, under a comparison with one neighbour. Copied for each shape. */
final class PairwiseEdges extends DiscordantEdges {
    private final Pairwise rule;
    private final short[] strategies;
    private final double links;
    /** Whether one end of an edge copies exactly when the other would not. One place then serves both ends. */
    private final boolean complementary;

    PairwiseEdges(Workspace work, Revisions revisions, Pairwise rule) {
        super(work, revisions);
        this.rule = rule;
        this.complementary = rule.isComplementary();
        this.strategies = work.population().strategies().array();
        this.links = (double) degree * strategies.length;
    }

    @Override
    int places() {
        return complementary ? count() : super.places();
    }

    @Override
    double placesInAll() {
        return links;
    }

    @Override
    void hit(int place) {
        long ends = ends(complementary ? 2 * place : place, observed.regularDegree());
        int one = (int) ends;
        int other = (int) (ends >>> Integer.SIZE);
        int stays = ((rule.meet(one, other, random.nextLong()) ^ strategies[one]) - 1) >> 31;
        if (complementary || stays == 0) {
            int mover = one ^ ((one ^ other) & stays);
            if (!fixed.get(mover)) {
                revisions.move(mover, strategies[mover], strategies[one ^ other ^ mover]);
                relist(mover, observed.regularDegree());
            }
        }
    }

    @Override
    public void revised(int agent, int before) {
        relist(agent, degree);
    }
}
