package org.evogames.spatial.internal.generators;

import org.evogames.spatial.Topology;
import org.evogames.spatial.internal.check.SimpleByConstruction;

/** Node 0 is next to every other, and no others are linked. */
public record Star(int size) implements Topology, SimpleByConstruction {

    @Override
    public int degree(int node) {
        return node == 0 ? size - 1 : 1;
    }

    @Override
    public int neighbour(int node, int index) {
        return node == 0 ? index + 1 : 0;
    }

    @Override
    public int maxDegree() {
        return size - 1;
    }

    @Override
    public boolean isComplete() {
        return size == 2;
    }
}
