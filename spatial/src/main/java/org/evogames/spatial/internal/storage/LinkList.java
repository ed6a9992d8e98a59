package org.evogames.spatial.internal.storage;

import java.util.Arrays;
import org.evogames.core.InvalidInputException;

/** A growing list of weighted links in any order, on its way to becoming {@link LinkRows}. */
public final class LinkList {
    private final int size;
    private final Edges ends = new Edges(0);
    private double[] weights = new double[8];

    /** A list of links among so many nodes. */
    public LinkList(int size) {
        this.size = size;
    }

    public void add(int from, int to, double weight) {
        int count = ends.count();
        if (count == EdgeSet.MAX) {
            throw new InvalidInputException("a network may have at most " + EdgeSet.MAX + " links");
        }
        if (count == weights.length) {
            weights = Arrays.copyOf(weights, count + count / 2);
        }
        weights[count] = weight;
        ends.add(from, to);
    }

    /** The links by node. The weights of a repeated link add up, and a sum of 0 is no link. */
    public LinkRows rows() {
        int[] starts = new int[size + 1];
        for (int link = 0; link < ends.count(); link++) {
            starts[ends.from(link)]++;
        }
        for (int node = 0; node < size; node++) {
            starts[node + 1] += starts[node];
        }
        // Each place holds a link's number in this list until its row is sorted, and then the link's target.
        int[] targets = new int[ends.count()];
        for (int link = ends.count() - 1; link >= 0; link--) {
            targets[--starts[ends.from(link)]] = link;
        }
        double[] sums = new double[targets.length];
        int kept = 0;
        for (int node = 0; node < size; node++) {
            int start = starts[node];
            long[] row = new long[starts[node + 1] - start];
            Arrays.setAll(row, i -> (long) ends.to(targets[start + i]) << 32 | targets[start + i]);
            Arrays.sort(row);
            starts[node] = kept;
            for (int first = 0, end = 0; first < row.length; first = end) {
                while (end < row.length && row[end] >>> 32 == row[first] >>> 32) {
                    end++;
                }
                double sum = end == first + 1 ? weights[(int) row[first]] : sum(row, first, end);
                if (sum != 0) {
                    targets[kept] = (int) (row[first] >>> 32);
                    sums[kept++] = sum;
                }
            }
        }
        starts[size] = kept;
        return kept == targets.length
                ? new LinkRows(starts, targets, sums)
                : new LinkRows(starts, Arrays.copyOf(targets, kept), Arrays.copyOf(sums, kept));
    }

    /** The weights are added in rising order, so that the order of the list cannot change the rounding. */
    private double sum(long[] row, int first, int end) {
        double[] terms = new double[end - first];
        Arrays.setAll(terms, i -> weights[(int) row[first + i]]);
        Arrays.sort(terms);
        double sum = 0;
        for (double term : terms) {
            sum += term;
        }
        if (!Double.isFinite(sum)) {
            throw new InvalidInputException("the weights of a repeated link add up to more than a number can hold");
        }
        return sum;
    }
}
