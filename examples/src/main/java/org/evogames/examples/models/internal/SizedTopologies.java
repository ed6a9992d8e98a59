package org.evogames.examples.models.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.evogames.core.InvalidInputException;
import org.evogames.core.Require;
import org.evogames.spatial.Topologies;
import org.evogames.spatial.Topology;
import org.evogames.spatial.TopologySource;

/** Works out the arguments of a topology, such as its sides or its radius, from the number of agents and their degree. */
final class SizedTopologies {
    private static final int MOST_BLOCKS = 2000;

    private SizedTopologies() {}

    static Topology triangular(int agents) {
        for (int side = (int) Math.sqrt(agents); side >= 3; side--) {
            int other = agents / side;
            if (agents % side == 0 && agents % 2 == 0) {
                return side % 2 == 0
                        ? Topologies.triangular(other, side, true)
                        : Topologies.triangular(side, other, true);
            }
        }
        throw misfit(agents, "an even number that fills a rectangle with sides of at least 3, such as 100");
    }

    static Topology honeycomb(int agents) {
        for (int side = (int) Math.sqrt(agents) / 2 * 2; side >= 4; side -= 2) {
            if (agents % (2 * side) == 0) {
                return Topologies.honeycomb(agents / side, side, true);
            }
        }
        throw misfit(agents, "a number that fills a rectangle with even sides of at least 4, such as 100");
    }

    static Topology cubic(int agents) {
        for (int depth = (int) StrictMath.cbrt(agents + 0.5); depth >= 3; depth--) {
            for (int height = (int) Math.sqrt((double) agents / depth); height >= depth; height--) {
                if (agents % (depth * height) == 0) {
                    return Topologies.cubic(agents / (depth * height), height, depth, true);
                }
            }
        }
        throw misfit(agents, "a number that fills a box with sides of at least 3, such as 1000");
    }

    private static InvalidInputException misfit(int agents, String allowed) {
        return new InvalidInputException("agents", Integer.toString(agents), allowed);
    }

    /** Blocks whose sizes differ by at most 1. The share {@code between} of all links is expected to join two blocks. */
    static TopologySource blocks(int agents, int neighbours, int blocks, double between) {
        Require.between("blocks", blocks, 2, Math.min(MOST_BLOCKS, Require.atLeast("agents", agents, 4) / 2));
        Require.probability("between_blocks", between);
        int[] sizes = IntStream.range(0, blocks)
                .map(block -> agents / blocks + (block < agents % blocks ? 1 : 0))
                .toArray();
        double mates =
                Arrays.stream(sizes).mapToDouble(size -> size * (size - 1.0)).sum() / agents;
        double inside = neighbours * (1 - between) / mates;
        double outside = neighbours * between / (agents - 1 - mates);
        Require.that(
                neighbours >= 0 && inside <= 1 && outside <= 1,
                "neighbours",
                neighbours,
                "from 0 to as many as " + blocks + " blocks of about " + sizes[0] + " agents have room for");
        double[][] probabilities = new double[blocks][blocks];
        for (int block = 0; block < blocks; block++) {
            Arrays.fill(probabilities[block], outside);
            probabilities[block][block] = inside;
        }
        return Topologies.blocks(sizes, probabilities);
    }

    static TopologySource withDegrees(int agents, int[] degrees) {
        Require.that(
                degrees.length > 0 && degrees.length <= Require.atLeast("agents", agents, 2),
                "degrees",
                "a list of " + degrees.length,
                "from 1 to " + agents + " numbers, at most one for each agent");
        return Topologies.withDegrees(IntStream.range(0, agents)
                .map(agent -> degrees[agent % degrees.length])
                .toArray());
    }

    static TopologySource geometric(int agents, int neighbours) {
        double perSquaredRadius = Math.PI * (Require.atLeast("agents", agents, 2) - 1);
        Require.between("neighbours", neighbours, 0, (int) (perSquaredRadius / 4));
        return Topologies.geometric(agents, Math.sqrt(neighbours / perSquaredRadius), true);
    }
}
