package org.evogames.spatial.internal.generators;

import java.util.Arrays;
import org.evogames.core.Require;
import org.evogames.core.random.RandomSource;
import org.evogames.spatial.Topology;
import org.evogames.spatial.TopologySource;
import org.evogames.spatial.internal.storage.EdgeSet;
import org.evogames.spatial.internal.storage.Edges;
import org.evogames.spatial.internal.storage.StoredTopology;

/** The stochastic block model. Within each pair of blocks it jumps from one edge to the next, as {@link RandomGraph} does. */
public final class BlockModel implements TopologySource {
    /** The first node of each block, and last the number of nodes. */
    private final int[] starts;

    private final double[][] probabilities;
    private final double expectedEdges;

    public BlockModel(int[] sizes, double[][] probabilities) {
        int blocks = sizes.length;
        this.starts = new int[blocks + 1];
        this.probabilities = Arrays.stream(probabilities).map(double[]::clone).toArray(double[][]::new);
        Require.that(
                probabilities.length == blocks && Arrays.stream(probabilities).allMatch(row -> row.length == blocks),
                "probabilities",
                "a matrix of " + probabilities.length + " rows",
                "a row and a column for each of the " + blocks + " blocks");
        double edges = 0;
        for (int a = 0; a < blocks; a++) {
            starts[a + 1] = starts[a] + Require.between("size", sizes[a], 0, EdgeSet.MAX - starts[a]);
            for (int b = 0; b <= a; b++) {
                double probability = Require.probability("probabilities", probabilities[a][b]);
                Require.that(probability == probabilities[b][a], "probabilities", probability, "a symmetric matrix");
                edges += probability * sizes[a] * (a == b ? (sizes[a] - 1) / 2.0 : sizes[b]);
            }
        }
        this.expectedEdges = edges;
    }

    public double expectedEdges() {
        return expectedEdges;
    }

    @Override
    public int size() {
        return starts[starts.length - 1];
    }

    @Override
    public Topology draw(RandomSource random) {
        Edges edges = new Edges((long) (1.01 * expectedEdges));
        for (int a = 0; a < probabilities.length; a++) {
            for (int b = 0; b <= a; b++) {
                if (probabilities[a][b] > 0) {
                    link(a, b, edges, random);
                }
            }
        }
        return StoredTopology.of(size(), edges);
    }

    /** Draws among all ordered pairs of the two blocks. Within one block, only the pairs in falling order count. */
    private void link(int a, int b, Edges edges, RandomSource random) {
        long columns = (long) starts[b + 1] - starts[b];
        long pairs = columns * (starts[a + 1] - starts[a]);
        long pair = -1;
        while ((pair += 1 + Math.min(pairs, random.nextGeometric(probabilities[a][b]))) < pairs) {
            int from = starts[a] + (int) (pair / columns);
            int to = starts[b] + (int) (pair % columns);
            if (to < from) {
                edges.add(from, to);
            }
        }
    }

    @Override
    public long bytesPerDraw() {
        return (long) (16.2 * expectedEdges) + 4L * size();
    }

    @Override
    public String toString() {
        return size() + " agents in " + probabilities.length + " blocks";
    }
}
