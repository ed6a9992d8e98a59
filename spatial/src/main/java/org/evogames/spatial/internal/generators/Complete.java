package org.evogames.spatial.internal.generators;

import org.evogames.spatial.Topology;
import org.evogames.spatial.internal.check.SimpleByConstruction;

/** Everyone is next to everyone else. */
public record Complete(int size) implements Topology, SimpleByConstruction {

    @Override
    public int degree(int node) {
        return size - 1;
    }

    @Override
    public int neighbour(int node, int index) {
        return index < node ? index : index + 1;
    }

    @Override
    public int maxDegree() {
        return size - 1;
    }

    @Override
    public boolean isComplete() {
        return true;
    }
}
