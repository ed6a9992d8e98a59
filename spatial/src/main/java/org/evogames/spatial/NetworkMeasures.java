package org.evogames.spatial;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.evogames.core.InvalidInputException;
import org.evogames.spatial.internal.check.TopologyCheck;
import org.evogames.spatial.internal.generators.Crystal;
import org.evogames.spatial.internal.generators.Ring;
import org.evogames.spatial.internal.measures.BreadthFirstSearch;
import org.evogames.spatial.internal.measures.RemeetingTimes;

/**
 * The usual measures of a {@link Topology}. None draws a random number. Each throws an {@link InvalidInputException} for
 * a topology of your own that has a one-sided or repeated link, a loop, or a neighbour that is no node.
 */
public final class NetworkMeasures {
    private static final int MOST_NODES_FOR_RATIO = 1500;

    /** A denominator this near 0 is 0 but for rounding, as on a star. */
    private static final double ROUNDING = 1e-10;

    private NetworkMeasures() {}

    /** The number of edges. */
    public static long edges(Topology topology) {
        TopologyCheck.require(topology);
        return IntStream.range(0, topology.size()).mapToLong(topology::degree).sum() / 2;
    }

    /** The mean number of neighbours. */
    public static double meanDegree(Topology topology) {
        return 2.0 * edges(topology) / topology.size();
    }

    /** How many nodes have each degree, from 0 to the largest. */
    public static int[] degreeCounts(Topology topology) {
        TopologyCheck.require(topology);
        int[] counts = new int[topology.maxDegree() + 1];
        for (int node = 0; node < topology.size(); node++) {
            counts[topology.degree(node)]++;
        }
        return counts;
    }

    /**
     * The share of a node's pairs of neighbours that are linked, averaged over all nodes (Watts and Strogatz). A node
     * with fewer than two neighbours counts as 0. It costs at most the number of edges to the power 1.5.
     */
    public static double clustering(Topology topology) {
        TopologyCheck.require(topology);
        if (topology.isComplete()) {
            return topology.size() > 2 ? 1 : 0;
        }
        if (allNodesAreAlike(topology)) {
            return clusteringOfFirstNode(topology);
        }
        int[] markedBy = new int[topology.size()];
        Arrays.fill(markedBy, -1);
        long[] corners = new long[topology.size()];
        int[] around = new int[topology.maxDegree()];
        int[] beyond = new int[around.length];
        for (int node = 0; node < topology.size(); node++) {
            int degree = topology.neighbours(node, around);
            for (int i = 0; i < degree; i++) {
                markedBy[around[i]] = node;
            }
            for (int i = 0; i < degree; i++) {
                // Each edge is searched once, through its end of lower degree, so that hubs stay cheap.
                int other = around[i];
                int lower = topology.degree(other);
                if (lower < degree || (lower == degree && other < node)) {
                    topology.neighbours(other, beyond);
                    for (int j = 0; j < lower; j++) {
                        corners[beyond[j]] += markedBy[beyond[j]] == node ? 1 : 0;
                    }
                }
            }
        }
        double sum = 0;
        for (int node = 0; node < topology.size(); node++) {
            double degree = topology.degree(node);
            sum += degree < 2 ? 0 : 2.0 * (double) corners[node] / (degree * (degree - 1));
        }
        return sum / topology.size();
    }

    private static boolean allNodesAreAlike(Topology topology) {
        return topology instanceof Ring
                || (topology instanceof Crystal crystal && crystal.wraps())
                || (topology instanceof Lattice lattice && lattice.wraps());
    }

    private static double clusteringOfFirstNode(Topology topology) {
        int degree = topology.degree(0);
        BitSet near = new BitSet();
        IntStream.range(0, degree).forEach(index -> near.set(topology.neighbour(0, index)));
        long corners = near.stream()
                .mapToLong(other -> IntStream.range(0, degree)
                        .filter(index -> near.get(topology.neighbour(other, index)))
                        .count())
                .sum();
        return (double) corners / ((double) degree * (degree - 1));
    }

    /**
     * The mean length of the shortest path, over all pairs of distinct nodes that some path joins; NaN if there is no
     * such pair. It costs nodes times edges, except on complete graphs, stars, rings and tori.
     */
    public static double pathLength(Topology topology) {
        TopologyCheck.require(topology);
        if (topology.isComplete()) {
            return topology.size() > 1 ? 1 : Double.NaN;
        }
        if (topology.maxDegree() == topology.size() - 1) { // every pair that is not linked meets at the hub
            return 2 - meanDegree(topology) / (topology.size() - 1);
        }
        boolean allAlike = allNodesAreAlike(topology);
        BreadthFirstSearch search = new BreadthFirstSearch(topology);
        double pairs = 0;
        double total = 0;
        for (int source = 0; source < (allAlike ? 1 : topology.size()); source++) {
            pairs += search.from(source) - 1;
            total += (double) search.totalDistance();
            search.forget();
        }
        return total / pairs;
    }

    /**
     * The critical benefit-to-cost ratio of the donation game under death–birth updating, average payoffs and weak
     * selection (Allen and others 2017). If it is positive, one cooperator takes over more often than a neutral mutant
     * exactly when b/c is above it. If it is negative, only spite is favoured, when b/c is below it. It is infinite if
     * neither ever is, as on a star.
     *
     * <p>It costs the cube of the number of nodes, unless all have one degree.
     *
     * @throws InvalidInputException if the network is not connected, or has more than 1,500 nodes that differ in degree
     */
    public static double criticalRatio(Topology topology) {
        int size = topology.size();
        int components = componentSizes(topology).length;
        if (components > 1) {
            throw new InvalidInputException(
                    "the critical ratio needs a connected network, and this has " + components + " components");
        }
        int maxDegree = topology.maxDegree();
        if (2 * edges(topology) == (long) size * maxDegree) {
            return size == 2L * maxDegree
                    ? Double.POSITIVE_INFINITY
                    : (size - 2.0) * maxDegree / (size - 2.0 * maxDegree);
        }
        if (size > MOST_NODES_FOR_RATIO) {
            throw new InvalidInputException("the critical ratio is computed for up to " + MOST_NODES_FOR_RATIO
                    + " nodes unless all have one degree, and this network has " + size);
        }
        double[] times = RemeetingTimes.weightedByDegree(topology);
        double cost = -2;
        double benefit = -2;
        for (int node = 0; node < size; node++) {
            double backInTwoSteps = 0;
            for (int index = 0; index < topology.degree(node); index++) {
                backInTwoSteps += 1.0 / topology.degree(topology.neighbour(node, index));
            }
            cost += times[node];
            benefit += times[node] * backInTwoSteps / topology.degree(node);
        }
        return Math.abs(benefit) < ROUNDING ? Double.POSITIVE_INFINITY : cost / benefit;
    }

    /** The component of each node. Components are numbered from 0 in the order of their first nodes. */
    public static int[] components(Topology topology) {
        TopologyCheck.require(topology);
        int[] component = new int[topology.size()];
        if (topology.isComplete()) {
            return component;
        }
        BreadthFirstSearch search = new BreadthFirstSearch(topology);
        int count = 0;
        for (int source = 0; source < topology.size(); source++) {
            if (!search.hasReached(source)) {
                int reached = search.from(source);
                for (int i = 0; i < reached; i++) {
                    component[search.reached(i)] = count;
                }
                count++;
            }
        }
        return component;
    }

    /** The number of nodes in each component, numbered as by {@link #components}. */
    public static int[] componentSizes(Topology topology) {
        int[] components = components(topology);
        int[] sizes = new int[Arrays.stream(components).max().orElse(-1) + 1];
        for (int component : components) {
            sizes[component]++;
        }
        return sizes;
    }
}
