package org.evogames.spatial.internal.generators;

import java.util.Arrays;
import org.evogames.core.InvalidInputException;
import org.evogames.core.random.RandomSource;
import org.evogames.spatial.Topology;
import org.evogames.spatial.TopologySource;
import org.evogames.spatial.internal.storage.EdgeSet;
import org.evogames.spatial.internal.storage.Edges;
import org.evogames.spatial.internal.storage.StoredTopology;

/** A graph with exactly the given degrees: Havel and Hakimi's, shuffled by swapping the ends of random pairs of edges. */
public final class GivenDegrees implements TopologySource {
    private static final int SWAPS_PER_EDGE = 10;

    /** More swaps for every graph, since a small one may refuse most of them. */
    private static final int FURTHER_SWAPS = 1000;

    private final int[] degrees;
    private final int count;

    /** Refuses degrees that no graph has. Each must be from 0 to one less than the number of nodes. */
    public GivenDegrees(int[] degrees) {
        this.degrees = degrees.clone();
        this.count = firstGraph().count();
    }

    @Override
    public int size() {
        return degrees.length;
    }

    /** Links the node with the most free ends to those with the next most, until no end is free. */
    private Edges firstGraph() {
        int size = degrees.length;
        int[] free = degrees.clone();
        // The nodes stay in rising order of their free ends, and those with d of them start at first[d].
        int[] first = new int[size + 1];
        Arrays.stream(free).forEach(degree -> first[degree]++);
        for (int degree = 0; degree < size; degree++) {
            first[degree + 1] += first[degree];
        }
        int[] order = new int[size];
        int[] place = new int[size];
        for (int node = 0; node < size; node++) {
            place[node] = --first[free[node]];
            order[place[node]] = node;
        }
        Edges edges = new Edges(Arrays.stream(degrees).asLongStream().sum() / 2);
        for (int last = size - 1; last >= 0; last--) {
            int node = order[last];
            if (free[node] > 0 && (free[node] > last || free[order[last - free[node]]] == 0)) {
                throw new InvalidInputException("no network has these degrees: the nodes of high degree need more"
                        + " neighbours than the others can give");
            }
            for (int other : Arrays.copyOfRange(order, last - free[node], last)) {
                edges.add(node, other);
                int front = first[free[other]--]++;
                order[place[other]] = order[front];
                place[order[front]] = place[other];
                order[front] = other;
                place[other] = front;
            }
        }
        return edges;
    }

    @Override
    public Topology draw(RandomSource random) {
        Edges edges = firstGraph();
        EdgeSet present = new EdgeSet(size(), count);
        for (int edge = 0; edge < count; edge++) {
            present.add(edges.from(edge), edges.to(edge));
        }
        // A refused swap counts as a try, which makes every graph equally likely in the limit.
        for (long tries = count < 2 ? 0 : (long) SWAPS_PER_EDGE * count + FURTHER_SWAPS; tries > 0; tries--) {
            int one = random.nextInt(count);
            int end = random.nextInt(2 * count);
            int two = end / 2;
            int a = edges.from(one);
            int b = edges.to(one);
            int c = end % 2 == 0 ? edges.from(two) : edges.to(two);
            int d = end % 2 == 0 ? edges.to(two) : edges.from(two);
            if (a != d && c != b && !present.contains(a, d) && !present.contains(c, b)) {
                present.remove(a, b);
                present.remove(c, d);
                present.add(a, d);
                present.add(c, b);
                edges.set(one, a, d);
                edges.set(two, c, b);
            }
        }
        return StoredTopology.of(size(), edges);
    }

    @Override
    public long bytesPerDraw() {
        return 32L * count + 20L * size();
    }

    @Override
    public String toString() {
        return size() + " agents of given degrees";
    }
}
