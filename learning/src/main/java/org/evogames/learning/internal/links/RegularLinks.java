package org.evogames.learning.internal.links;

import java.lang.invoke.MethodHandles;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.plan.Fact;
import org.evogames.spatial.Topology;

/** A table with rows of one length, copied for each such length. */
final class RegularLinks extends Links {
    private static final int DEGREE = Shape.constantOf(MethodHandles.lookup(), Integer.class, 0);

    private final int[] table;

    RegularLinks(Topology topology, int[] table) {
        super(topology);
        this.table = table;
    }

    @Override
    public Fact fact() {
        return Fact.NETWORK;
    }

    @Override
    public int degree(int node) {
        return DEGREE;
    }

    @Override
    public int neighbour(int node, int index) {
        return table[node * DEGREE + index];
    }

    @Override
    public int[] table() {
        return table;
    }

    @Override
    public int first(int node) {
        return node * DEGREE;
    }

    @Override
    public int regularDegree() {
        return DEGREE;
    }
}
