package org.evogames.spatial.internal.generators;

import java.util.Arrays;
import org.evogames.core.random.RandomSource;
import org.evogames.spatial.Topology;
import org.evogames.spatial.TopologySource;
import org.evogames.spatial.internal.storage.Edges;
import org.evogames.spatial.internal.storage.StoredTopology;

/**
 * Random points in the unit square, linked within a radius. The square is cut into cells at least as wide as the radius,
 * so that a point is compared only with those in the nine cells around it.
 */
public record Geometric(int size, double radius, boolean wraps) implements TopologySource {

    /** The expected number of edges, or more where a border cuts the circles. */
    public double expectedEdges() {
        return Math.min(1, Math.PI * radius * radius) * size * (size - 1) / 2;
    }

    @Override
    public Topology draw(RandomSource random) {
        int fitting = (int) Math.min(1 / radius, Math.sqrt(size));
        int side = fitting < 3 ? 1 : fitting; // with fewer, the nine cells would not be distinct
        int reach = side == 1 ? 0 : 1;
        double[] x = new double[size];
        double[] y = new double[size];
        int[] lastInCell = new int[side * side];
        int[] previous = new int[size];
        Arrays.fill(lastInCell, -1);
        Edges edges = new Edges((long) (1.01 * expectedEdges()));
        for (int node = 0; node < size; node++) {
            x[node] = random.nextDouble();
            y[node] = random.nextDouble();
            int column = (int) (x[node] * side);
            int row = (int) (y[node] * side);
            for (int down = -reach; down <= reach; down++) {
                for (int across = -reach; across <= reach; across++) {
                    int cell = Math.floorMod(row + down, side) * side + Math.floorMod(column + across, side);
                    for (int other = lastInCell[cell]; other >= 0; other = previous[other]) {
                        if (squaredGap(x[node], x[other]) + squaredGap(y[node], y[other]) < radius * radius) {
                            edges.add(other, node);
                        }
                    }
                }
            }
            previous[node] = lastInCell[row * side + column];
            lastInCell[row * side + column] = node;
        }
        return StoredTopology.of(size, edges);
    }

    private double squaredGap(double a, double b) {
        double direct = Math.abs(a - b);
        double gap = wraps ? Math.min(direct, 1 - direct) : direct;
        return gap * gap;
    }

    @Override
    public long bytesPerDraw() {
        return (long) (16.2 * expectedEdges()) + 28L * size;
    }
}
