package org.evogames.learning.internal.shortcuts.batches;

import java.util.BitSet;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.state.Population;

/**
 * The list of the edges of a regular network whose two ends play different strategies. Under imitation along one random link,
 * nothing can happen anywhere else. An edge is numbered by the lower of its two entries in the table of links.
 */
abstract class DiscordantEdges extends Unsettled {
    private final Population population;
    private final short[] strategies;
    private final int[] table;
    private int[] edges = {};

    /** Whether payoffs are costly to work out. A revision then costs more, so a longer list is still worth keeping. */
    private final boolean costly;

    final int degree;
    final Revisions revisions;
    final Links observed;
    final BitSet fixed;
    final RandomSource random;

    DiscordantEdges(Workspace work, Revisions revisions) {
        super(work.population().observed().table().length);
        this.population = work.population();
        this.revisions = revisions;
        this.observed = population.observed();
        this.fixed = population.fixed();
        this.random = work.random();
        this.strategies = population.strategies().array();
        this.table = observed.table();
        this.costly = !work.payoffs().isAtHand();
        this.degree = observed.regularDegree();
    }

    @Override
    final int affordable() {
        return table.length / (costly ? 4 : 12);
    }

    @Override
    final int quiet() {
        return costly ? 5 : super.quiet();
    }

    @Override
    int places() {
        return 2 * count();
    }

    @Override
    final void fill() {
        edges = observed.edges();
        int usual = population.usualStrategy();
        for (int agent = usual < 0 ? 0 : population.nextOtherThan(usual, 0);
                agent < strategies.length && count() <= affordable();
                agent = usual < 0 ? agent + 1 : population.nextOtherThan(usual, agent + 1)) {
            relist(agent, degree);
        }
    }

    @Override
    final boolean isSettled(int edge) {
        return revisions.isSettled(edge / degree) && revisions.isSettled(table[edge]);
    }

    /**
     * Lists or unlists each edge of {@code agent}. A caller passes the {@code degree} so that the JIT can take it as a
     * constant.
     */
    final void relist(int agent, int degree) {
        int own = strategies[agent];
        reserve(degree);
        for (int i = 0; i < degree; i++) {
            int link = agent * degree + i;
            list(edges[link], -(own ^ strategies[table[link]]) >>> 31);
        }
    }

    /**
     * The two agents of the listed edge at {@code place}: the one that the place stands for, and in the high 32 bits the other.
     */
    final long ends(int place, int degree) {
        int edge = itemAt(place >> 1);
        return Long.rotateLeft(((long) table[edge] << Integer.SIZE) | (edge / degree), place * Integer.SIZE);
    }
}
