package org.evogames.spatial.internal.measures;

import java.util.Arrays;
import org.evogames.spatial.Topology;
import org.evogames.spatial.WeightedNetwork;

/** Breadth-first searches, each through the nodes that no earlier one has reached. */
public final class BreadthFirstSearch {
    /** Writes the nodes that a node leads to, and returns their number. */
    private interface Steps {
        int from(int node, int[] into);
    }

    private final Steps steps;
    private final int[] around;
    private final int[] distance;
    private final int[] order;
    private int count;

    public BreadthFirstSearch(Topology topology) {
        this(topology.size(), topology.maxDegree(), topology::neighbours);
    }

    /** Searches that follow each link in its direction. */
    public BreadthFirstSearch(WeightedNetwork network) {
        this(network.size(), network.size(), (node, into) -> {
            for (int index = 0; index < network.degree(node); index++) {
                into[index] = network.neighbour(node, index);
            }
            return network.degree(node);
        });
    }

    private BreadthFirstSearch(int size, int maxDegree, Steps steps) {
        this.steps = steps;
        this.around = new int[maxDegree];
        this.distance = new int[size];
        this.order = new int[size];
        Arrays.fill(distance, -1);
    }

    /** Searches, and returns the number of nodes reached, {@code source} among them. */
    public int from(int source) {
        int reached = 0;
        order[reached++] = source;
        distance[source] = 0;
        for (int next = 0; next < reached; next++) {
            int degree = steps.from(order[next], around);
            for (int i = 0; i < degree; i++) {
                if (distance[around[i]] < 0) {
                    distance[around[i]] = distance[order[next]] + 1;
                    order[reached++] = around[i];
                }
            }
        }
        count = reached;
        return reached;
    }

    public boolean hasReached(int node) {
        return distance[node] >= 0;
    }

    /** A node of the last search, nearest first. */
    public int reached(int index) {
        return order[index];
    }

    /** The mean distance from each of the first {@code sources} nodes to the others that it reaches. */
    public double meanDistance(int sources) {
        double pairs = 0;
        double total = 0;
        for (int source = 0; source < sources; source++) {
            pairs += from(source) - 1;
            total += (double) totalDistance();
            forget();
        }
        return total / pairs;
    }

    /** The sum of the distances in the last search. */
    private long totalDistance() {
        long total = 0;
        for (int i = 0; i < count; i++) {
            total += distance[order[i]];
        }
        return total;
    }

    /** Lets the next search pass through the nodes of the last. */
    private void forget() {
        for (int i = 0; i < count; i++) {
            distance[order[i]] = -1;
        }
    }
}
