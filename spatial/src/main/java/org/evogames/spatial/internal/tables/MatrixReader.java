package org.evogames.spatial.internal.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.evogames.core.internal.table.Cells;
import org.evogames.core.internal.table.Labels;
import org.evogames.core.internal.table.Row;
import org.evogames.core.internal.table.TableText;
import org.evogames.spatial.NetworkFormat;
import org.evogames.spatial.internal.named.Listing;
import org.evogames.spatial.internal.named.NetworkBuilder;
import org.evogames.spatial.internal.named.NodeNames;
import org.jspecify.annotations.Nullable;

/** Reads a matrix. Whether its rows and its columns are the same nodes is decided at the end, by their labels and numbers. */
final class MatrixReader {
    private static final String REMEDY =
            "say network_format=adjacency-matrix if they are the same nodes, or two-mode-matrix if not";

    private final MatrixLayout layout;
    private final NetworkBuilder network;
    private final int width;

    /** The labels of the rows so far. The edges know a column by its place, and a row by its place after all columns. */
    private final List<String> rows = new ArrayList<>();

    /** The first line with a missing value on the diagonal, which is no link only among nodes of one kind; or 0. */
    private long missingOnDiagonal;

    private MatrixReader(MatrixLayout layout, NetworkBuilder network) {
        this.layout = layout;
        this.network = network;
        this.width = layout.width();
    }

    /** Reads {@code text} as the {@code stated} kind of matrix, or else as the kind that it shows itself to be. */
    static Listing read(TableText text, MatrixLayout layout, @Nullable NetworkFormat stated, NetworkBuilder network)
            throws IOException {
        MatrixReader reader = new MatrixReader(layout, network);
        network.expectBothWays();
        network.details().separator(layout.separator());
        text.forEach(layout.separator(), layout.body().get(0).line() - 1, reader::row);
        reader.requireUsable(reader.rows, "rows");
        reader.requireUsable(layout.columns(), "columns");
        return (stated == null ? reader.isOneMode() : stated == NetworkFormat.ADJACENCY_MATRIX)
                ? reader.oneMode()
                : reader.twoMode();
    }

    private void row(Row row) {
        TableReader.requireNoError(row, network);
        int cells = row.cells().size() - layout.offset();
        boolean ofTriangle = cells == rows.size() || cells == rows.size() + 1;
        if (row.length() - layout.offset() > width || (cells < width && !ofTriangle)) {
            throw network.refusal(
                    row.line(),
                    "this row of the matrix has " + NetworkBuilder.count(cells, "cell") + " where " + width
                            + " are expected");
        }
        if (cells < width) {
            network.details().allMutual(); // a triangle stands for a symmetric matrix
        }
        for (int column = 0; column < Math.min(cells, width); column++) {
            String cell = row.cell(layout.offset() + column);
            if (!MatrixCells.add(cell, width + rows.size(), column, column == rows.size(), row.line(), network)) {
                throw network.refusal(
                        row.line(),
                        "column " + (layout.offset() + column + 1) + " of the matrix has " + Cells.quoted(cell)
                                + " where a number, a blank or NA is expected");
            }
        }
        if (missingOnDiagonal == 0 && Cells.isMissing(row.cell(layout.offset() + rows.size()))) {
            missingOnDiagonal = row.line();
        }
        rows.add(layout.labelled() ? row.cell(0) : Integer.toString(rows.size() + 1));
    }

    private void requireUsable(List<String> labels, String kind) {
        Set<String> seen = new HashSet<>();
        for (String label : labels) {
            if (label.isEmpty() || !seen.add(label)) {
                throw network.refusal(
                        label.isEmpty()
                                ? "one of the " + kind + " of the matrix has no label"
                                : "two " + kind + " of the matrix have the label " + Cells.quoted(label));
            }
        }
        if (!labels.isEmpty() && Labels.isTotal(labels.get(labels.size() - 1))) {
            throw network.refusal("the last of the " + kind + " of the matrix holds totals; remove it");
        }
    }

    private boolean hasOwnColumnLabels() {
        return !layout.columns().isEmpty() && !Labels.onlyCount(layout.columns());
    }

    private long sharedLabels() {
        return layout.labelled() ? Labels.shared(layout.columns(), rows) : 0;
    }

    private boolean isOneMode() {
        boolean square = rows.size() == width;
        boolean looksOneMode = layout.isSymmetric() && layout.hasEmptyDiagonal();
        String shape = "this matrix has " + rows.size() + " rows and " + width + " columns";
        if (square && sharedLabels() == width) {
            return true;
        }
        if (layout.labelled() && hasOwnColumnLabels()) {
            long shared = sharedLabels();
            boolean numbered = Labels.onlyCount(rows);
            if (square && numbered && shared == 0 && looksOneMode) {
                return true;
            }
            if (shared > 0 || (square && (looksOneMode || (numbered && layout.hasEmptyDiagonal())))) {
                throw network.refusal(shape + ", and " + shared + " of their labels are the same; " + REMEDY);
            }
            return false;
        }
        if (square) {
            List<String> top = layout.body().get(0).filledFrom(1);
            if (!layout.labelled()
                    && layout.columns().isEmpty()
                    && width > 3
                    && top.size() == width - 1
                    && NodeNames.areDistinct(top)
                    && top.stream().allMatch(Cells::isWholeNumber)
                    && !top.contains("0")) {
                network.note(
                        "its first row and column are read as ties; if they are labels, write a word in the corner");
            }
            if (!layout.hasEmptyDiagonal() && !layout.isSymmetric()) {
                network.note(
                        "its rows and columns are read as the same nodes; if they are not, say network_format=two-mode-matrix");
            }
            return true;
        }
        if (looksOneMode && Math.min(width, rows.size()) > 2) {
            throw network.refusal(shape
                    + ", but starts as an adjacency matrix does; complete it, or say network_format=two-mode-matrix");
        }
        network.note(shape + ", which are therefore read as two kinds of node");
        return false;
    }

    private Listing oneMode() {
        List<String> names = new ArrayList<>();
        if (sharedLabels() == width || (sharedLabels() > 0 && (hasOwnColumnLabels() || rows.size() != width))) {
            names.addAll(Labels.restored(layout.columns(), rows));
            names.addAll(rows);
        } else if (rows.size() == width) {
            boolean byRows = layout.labelled()
                    ? !(hasOwnColumnLabels() && Labels.onlyCount(rows))
                    : layout.columns().isEmpty()
                            || (!hasOwnColumnLabels()
                                    && !Cells.isNumber(layout.columns().get(0)));
            names.addAll(byRows ? rows : layout.columns());
            names.addAll(List.copyOf(names));
        } else {
            throw network.refusal(
                    "an adjacency matrix is square, but this has " + rows.size() + " rows and " + width + " columns");
        }
        return network.finish(names, "an adjacency matrix");
    }

    private Listing twoMode() {
        if (missingOnDiagonal > 0) {
            network.details().weight("", missingOnDiagonal); // refused if weights are kept
        }
        List<String> names = new ArrayList<>(layout.columns().isEmpty() ? NodeNames.numbers(width) : layout.columns());
        names.addAll(rows);
        return network.finishTwoMode(names, node -> node >= width, "row", "column", "a two-mode matrix");
    }
}
