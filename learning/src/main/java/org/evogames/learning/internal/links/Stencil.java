package org.evogames.learning.internal.links;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The offsets at which most nodes have their neighbours, as on a ring or a lattice, and the nodes that have them elsewhere.
 * Whatever is the same around every other node can be worked out by passes over whole arrays. None of the arrays may be
 * changed.
 *
 * @param offsets what is added to a node to reach each of its neighbours, whose number is even
 * @param exceptions the nodes whose neighbours are not at these offsets, in rising order
 * @param degrees the degree of each exception
 * @param columns the exceptions, then the first neighbour of each, then the second, and so on up to the greatest degree. A node
 * stands in for the neighbours that it lacks
 * @param first the first node from which no offset leads outside the network. All before it are exceptions
 * @param end the node after the last from which no offset leads outside
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Stencil(int[] offsets, int[] exceptions, int[] degrees, int[] columns, int first, int end) {
    private static final int MOST_OFFSETS = 48;
    private static final int MOST_EXTRA = 8;

    private static Stencil withOffsets(int[] offsets, int[] exceptions, Links links) {
        int size = links.topology().size();
        int[] degrees = Arrays.stream(exceptions).map(links::degree).toArray();
        int[] columns = new int[(links.maxDegree() + 1) * exceptions.length];
        Arrays.setAll(columns, at -> {
            int index = at / exceptions.length - 1;
            int node = exceptions[at % exceptions.length];
            return index < 0 || index >= links.degree(node) ? node : links.neighbour(node, index);
        });
        int first = Math.max(0, -Arrays.stream(offsets).min().orElseThrow());
        int end = size - Math.max(0, Arrays.stream(offsets).max().orElseThrow());
        return new Stencil(offsets, exceptions, degrees, columns, first, end);
    }

    /** The stencil of these links, if at least two thirds of the nodes follow one. */
    static Optional<Stencil> of(Links links) {
        int size = links.topology().size();
        // On a lattice the middle node can lie on the border. Of these three, one does not.
        for (int model : new int[] {size / 2, size / 2 + (int) Math.sqrt(size) / 2, (int) (size * 0.618)}) {
            int degree = links.degree(model);
            if (degree == 0 || degree % 2 != 0 || degree > MOST_OFFSETS || links.maxDegree() > degree + MOST_EXTRA) {
                continue;
            }
            int[] offsets = new int[degree];
            Arrays.setAll(offsets, i -> links.neighbour(model, i) - model);
            int[] exceptions = IntStream.range(0, size)
                    .filter(node -> !follows(links, node, offsets))
                    .limit(size / 3 + 1L)
                    .toArray();
            if (exceptions.length <= size / 3) {
                return Optional.of(withOffsets(offsets, exceptions, links));
            }
        }
        return Optional.empty();
    }

    private static boolean follows(Links links, int node, int[] offsets) {
        boolean follows = links.degree(node) == offsets.length;
        for (int i = 0; follows && i < offsets.length; i++) {
            follows = links.neighbour(node, i) - node == offsets[i];
        }
        return follows;
    }
}
