package org.evogames.spatial.internal.formats;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.evogames.spatial.internal.named.Listing;
import org.evogames.spatial.internal.named.NetworkBuilder;
import org.evogames.spatial.internal.named.NodeNames;
import org.evogames.spatial.internal.tables.MatrixCells;

/**
 * Reads Matrix Market. A square matrix links nodes of one kind, and any other links its rows to its columns. Each entry
 * of a sparse matrix is an edge, as in an edge list. In a dense one, or one that lists every pair, 0 is no edge.
 */
final class MatrixMarketReader {
    private static final int MOST = Integer.MAX_VALUE / 2;

    private final WordLines lines;
    private final NetworkBuilder network;
    private final int rows;
    private final int columns;

    /** The node of the first column. */
    private final int offset;

    private MatrixMarketReader(WordLines lines, NetworkBuilder network) {
        this.lines = lines;
        this.network = network;
        this.rows = lines.number(0, "a number of rows", 1, MOST);
        this.columns = lines.number(1, "a number of columns", 1, MOST);
        this.offset = rows == columns ? 0 : rows;
    }

    /** Reads {@code text}, whose {@code banner} is in lower case, and empty if it has none. */
    static Listing read(Reader text, String banner, NetworkBuilder network) throws IOException {
        WordLines lines = new WordLines(text, network);
        lines.next();
        MatrixMarketReader reader = new MatrixMarketReader(lines, network);
        network.expectBothWays();
        if (banner.contains("symmetric") || banner.contains("hermitian")) {
            network.details().allMutual();
        }
        if (network.details().wanted().weights() && (banner.contains("skew") || banner.contains("complex"))) {
            throw network.refusal(
                    "the weights of a skew-symmetric or complex matrix are not read; save it as real general");
        }
        if (banner.contains("array")) {
            reader.dense(banner);
        } else {
            reader.sparse(banner);
        }
        return reader.finish();
    }

    private void sparse(String banner) throws IOException {
        int declared = lines.number(2, "a number of entries", 0, Integer.MAX_VALUE);
        BitSet zeros = new BitSet();
        while (lines.next()) {
            network.edge(
                    lines.number(0, "a row", 1, rows) - 1, offset + lines.number(1, "a column", 1, columns) - 1, false);
            if (lines.size() > 2 || banner.contains("real") || banner.contains("integer")) {
                lines.weight(2);
            }
            if (lines.size() > 2 && !lines.word(2).equals("1")) {
                network.weight(lines.word(2));
                zeros.set(network.edgesListed() - 1, lines.size() == 3 && MatrixCells.value(lines.word(2)) == 0);
            }
        }
        int listed = network.edgesListed();
        String mismatch = "its size line declares " + declared + " entries, but it has " + listed;
        // Some writers count both halves of a symmetric matrix, though they list one.
        if (listed < declared && !(banner.contains("symmetric") && 2L * listed == declared)) {
            throw network.refusal(mismatch + "; it may have been cut short");
        }
        if (listed != declared) {
            network.note(mismatch);
        }
        network.requireExplained(offset + columns, 0);
        if (!zeros.isEmpty()
                && !network.details().wanted().weights()
                && network.pairs(offset + columns).hasEveryPair(zeros)) {
            network.dropEmptyPairs(zeros, "");
        }
    }

    /** Entries come column by column, and of a symmetric matrix only from the diagonal down. */
    private void dense(String banner) throws IOException {
        boolean half = offset == 0 && (banner.contains("symmetric") || banner.contains("hermitian"));
        int below = banner.contains("skew") ? 1 : 0;
        if (banner.contains("complex")) {
            throw network.refusal("a dense matrix of complex numbers is not read");
        }
        int index = lines.size();
        for (int column = 0; column < columns; column++) {
            for (int row = half ? column + below : 0; row < rows; row++) {
                if (index == lines.size()) {
                    index = 0;
                    if (!lines.next()) {
                        throw network.refusal("the matrix ends at row " + (row + 1) + " of column " + (column + 1));
                    }
                }
                lines.cell(index++, row, offset + column);
            }
        }
        if (index < lines.size() || lines.next()) {
            throw lines.refusal("the matrix has more entries than its size line declares");
        }
    }

    private Listing finish() {
        network.requireExplained(offset + columns, 0);
        if (offset == 0) {
            return network.finish(NodeNames.numbers(rows), "Matrix Market");
        }
        List<String> names = new ArrayList<>(NodeNames.numbers(rows));
        names.addAll(NodeNames.numbers(columns));
        return network.finishTwoMode(names, node -> node < rows, "row", "column", "Matrix Market");
    }
}
