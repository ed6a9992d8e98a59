package org.evogames.spatial.internal.tables;

import java.util.List;
import java.util.Set;
import org.evogames.core.internal.table.Cells;
import org.evogames.core.internal.table.Row;
import org.evogames.spatial.internal.named.NetworkBuilder;

/** What a cell of a matrix says: a tie for any number but 0, for TRUE or for a cross; none for 0, FALSE, a blank or NA. */
public final class MatrixCells {
    private static final Set<String> NO = Set.of("0", "", "-", ".", "FALSE", "False", "false");
    private static final Set<String> YES = Set.of("1", "TRUE", "True", "true", "x", "X");

    private MatrixCells() {}

    /** The weight of the tie, 0 for none; NaN if {@code cell} is no value. */
    public static double value(String cell) {
        if (NO.contains(cell) || Cells.isMissing(cell)) {
            return 0;
        }
        return YES.contains(cell) ? 1 : Cells.isNumber(cell) ? Double.parseDouble(cell.replace(',', '.')) : Double.NaN;
    }

    static boolean isValue(String cell) {
        return !Double.isNaN(value(cell));
    }

    static boolean isBinary(String cell) {
        double value = value(cell);
        return value == 0 || value == 1;
    }

    static boolean areBinary(List<Row> rows, int firstField) {
        return rows.stream().allMatch(row -> row.filledFrom(firstField).stream().allMatch(MatrixCells::isBinary));
    }

    /** Adds the tie that {@code cell} gives, if any, and tells whether the cell is a value at all. */
    public static boolean add(String cell, int from, int to, boolean onDiagonal, long line, NetworkBuilder network) {
        double value = value(cell);
        if (Double.isNaN(value)) {
            return false;
        }
        if (Cells.isMissing(cell) && !onDiagonal) {
            network.details().weight(cell, line); // refused if weights are kept
        }
        if (value != 0) {
            network.edge(from, to, false);
            if (value != 1) {
                network.weight(cell);
            }
            network.details().weight(YES.contains(cell) ? "1" : cell, line);
        }
        return true;
    }
}
