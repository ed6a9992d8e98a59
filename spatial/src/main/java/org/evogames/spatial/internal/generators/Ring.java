package org.evogames.spatial.internal.generators;

import org.evogames.core.snapshot.Space;
import org.evogames.spatial.Topology;
import org.evogames.spatial.internal.check.SimpleByConstruction;

/** A circle on which each node is next to those within {@code radius} places. */
public record Ring(int size, int radius) implements Topology, SimpleByConstruction {

    @Override
    public int degree(int node) {
        return 2 * radius;
    }

    @Override
    public int neighbour(int node, int index) {
        // Both cases are kept below the size, so that neither overflows.
        int other = index < radius ? node - (radius - index) : node - (size - 1 - index + radius);
        return other < 0 ? other + size : other;
    }

    @Override
    public int maxDegree() {
        return 2 * radius;
    }

    @Override
    public boolean isComplete() {
        return 2 * radius == size - 1;
    }

    @Override
    public Space space() {
        return new Space.Line(size);
    }
}
