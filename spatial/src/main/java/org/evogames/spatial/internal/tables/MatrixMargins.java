package org.evogames.spatial.internal.tables;

import java.util.List;
import java.util.stream.IntStream;
import org.evogames.core.internal.table.Cells;
import org.evogames.core.internal.table.Labels;
import org.evogames.core.internal.table.Row;
import org.evogames.core.internal.table.Separator;
import org.evogames.core.internal.table.TableHead;
import org.evogames.spatial.internal.named.NodeNames;

/** Finds what stands around the cells of a matrix: a title, the labels of the columns, and those of the rows. */
final class MatrixMargins {
    private final boolean whole;
    private final Row top;
    private final List<Row> below;

    /** The fields of the longest row. */
    private final int fields;

    private MatrixMargins(List<Row> rows, boolean whole) {
        this.whole = whole;
        this.top = rows.get(0);
        this.below = rows.subList(1, rows.size());
        this.fields = longest(rows);
    }

    /** The layout that a table has if it is a matrix. */
    static MatrixLayout layout(TableHead head, Separator separator) {
        List<Row> rows = head.rows(separator);
        int usual = longest(TableHead.laterHalf(rows));
        int first = 0;
        while (first < rows.size() - 1 && isTitle(rows.get(first), rows.get(first + 1), usual)) {
            first++;
        }
        List<Row> table = rows.subList(first, rows.size());
        MatrixMargins margins = new MatrixMargins(table, head.isWhole());
        return margins.hasHeader() ? margins.withHeader(separator) : margins.withoutHeader(table, separator);
    }

    private static int longest(List<Row> rows) {
        return rows.stream().mapToInt(Row::length).max().orElse(0);
    }

    /** Words that stand above a header, or that do not span the columns. */
    private static boolean isTitle(Row row, Row next, int fields) {
        List<String> cells = row.filledFrom(0);
        if (cells.isEmpty() || MatrixCells.isValue(cells.get(0))) {
            return cells.isEmpty();
        }
        long words = next.filledFrom(1).stream()
                .filter(cell -> !MatrixCells.isValue(cell))
                .count();
        boolean aboveHeader = (words > 0 && (2 * words >= next.length() - 1 || next.length() > row.length() + 1))
                || (next.cell(0).isEmpty() && next.length() > row.length());
        boolean aboveTriangle = next.length() <= 2;
        boolean spans = row.length() >= fields - 1 && (row.length() <= fields + 1 || aboveTriangle);
        return aboveHeader || (cells.size() == 1 && !aboveTriangle) || (!spans && hasWords(row));
    }

    private static boolean hasWords(Row row) {
        return !row.filledFrom(1).stream().allMatch(MatrixCells::isValue);
    }

    private boolean hasHeader() {
        return !below.isEmpty() && (hasWords(top) || hasNumbersForLabels());
    }

    /** Numbers show themselves as labels by what is below them: cells of another kind, the same labels, or a square. */
    private boolean hasNumbersForLabels() {
        List<String> labels = top.filledFrom(1);
        if (labels.size() < 2 || labels.size() < top.length() - 1 || !NodeNames.areDistinct(labels)) {
            return false;
        }
        // A symmetric matrix with a blank diagonal repeats its first row down its first column too.
        boolean cornerIsOfDiagonal = IntStream.range(0, Math.min(below.size(), fields - 1))
                .allMatch(i -> below.get(i).cell(i + 1).equals(top.cell(0)));
        boolean onesBelow = MatrixCells.areBinary(below, 1)
                && below.stream()
                        .flatMap(row -> row.filledFrom(1).stream())
                        .anyMatch(cell -> MatrixCells.value(cell) == 1);
        if (onesBelow && !MatrixCells.areBinary(List.of(top), 1) && (labels.size() > 2 || !cornerIsOfDiagonal)) {
            return true;
        }
        if (Cells.isNumber(top.cell(0))) {
            boolean squareBelow = (whole ? below.size() == fields : below.size() < fields)
                    && IntStream.range(0, below.size())
                            .allMatch(i -> MatrixCells.value(below.get(i).cell(i)) == 0);
            return squareBelow || (fields > top.length() && rowsStartWith(top.cells()));
        }
        boolean ascend = labels.size() > 2
                && IntStream.range(1, labels.size())
                        .allMatch(i -> MatrixCells.value(labels.get(i - 1)) < MatrixCells.value(labels.get(i)));
        return (top.cell(0).isEmpty() && Labels.onlyCount(labels))
                || (rowsStartWith(labels) && (ascend || !cornerIsOfDiagonal));
    }

    private boolean rowsStartWith(List<String> labels) {
        List<String> first = Row.column(below, 0);
        return NodeNames.areDistinct(first) && Labels.shared(labels, first) == first.size();
    }

    private MatrixLayout withHeader(Separator separator) {
        List<String> headings = top.cells().subList(0, top.length());
        String corner = top.cell(0);
        List<String> first = Row.column(below, 0);
        boolean labelled = startWithLabels(below, fields);
        boolean allAreColumns =
                fields > headings.size() || (labelled && Labels.shared(headings, first) == headings.size());
        if (!corner.isEmpty() && allAreColumns) { // R leaves out the corner
            return new MatrixLayout(separator, headings, "", true, headings.size(), below, whole);
        }
        boolean wordBeforeNumbers = !MatrixCells.isValue(corner) && MatrixCells.isValue(top.cell(1));
        boolean headsNames =
                Headings.is(Headings.RESPONDENT, corner) && (below.size() != fields || NodeNames.areDistinct(first));
        return labelled || corner.isEmpty() || wordBeforeNumbers || headsNames
                ? new MatrixLayout(
                        separator,
                        headings.subList(1, headings.size()),
                        corner,
                        true,
                        headings.size() - 1,
                        below,
                        whole)
                : new MatrixLayout(separator, headings, "", false, headings.size(), below, whole);
    }

    private MatrixLayout withoutHeader(List<Row> body, Separator separator) {
        int padded =
                Math.max(fields, Math.min(top.cells().size(), body.size())); // a triangle's last column may be blank
        boolean labelled = startWithLabels(body, padded);
        return new MatrixLayout(separator, List.of(), "", labelled, labelled ? padded - 1 : padded, body, whole);
    }

    /** Whether the first column is words, or distinct numbers without which the rest is a square or all 0 and 1. */
    private boolean startWithLabels(List<Row> rows, int length) {
        List<String> first = Row.column(rows, 0);
        if (!first.stream().allMatch(MatrixCells::isValue)) {
            return true;
        }
        if (!NodeNames.areDistinct(first)
                || first.stream().allMatch(MatrixCells::isBinary)
                || !first.stream().allMatch(Cells::isNumber)) {
            return false;
        }
        boolean standOut = MatrixCells.areBinary(rows, 1) || Labels.onlyCount(first);
        return !whole || rows.size() == length - 1 || (rows.size() != length && standOut);
    }
}
