package org.evogames.learning.internal.links;

import org.evogames.learning.internal.plan.Fact;
import org.evogames.spatial.Topology;

/** A network too large for a table, read from the topology itself. It is copied for each class of topology. */
final class UnstoredLinks extends Links {
    private final Topology source;

    UnstoredLinks(Topology topology) {
        super(topology);
        this.source = topology;
    }

    @Override
    public Fact fact() {
        return Fact.NETWORK;
    }

    @Override
    public int degree(int node) {
        return source.degree(node);
    }

    @Override
    public int neighbour(int node, int index) {
        return source.neighbour(node, index);
    }
}
