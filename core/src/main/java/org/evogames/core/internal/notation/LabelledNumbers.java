package org.evogames.core.internal.notation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evogames.core.internal.table.Cells;
import org.evogames.core.internal.table.Labels;
import org.evogames.core.internal.table.NearLabels;
import org.evogames.core.internal.table.Source;

/**
 * A matrix as it stands in its file, and the corrections that its labels call for.
 *
 * @param numbers its rows, which are equally long
 * @param rows the labels of its rows, or none
 * @param columns the labels of its columns, or none
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record LabelledNumbers(double[][] numbers, List<String> rows, List<String> columns) {
    /** The share of its terms' size by which a total may be off, since a spreadsheet saves rounded numbers. */
    private static final double ROUNDING = 0.01;

    /** Drops a row and a column that are labelled as totals and add up, and warns of what only may be totals. */
    LabelledNumbers withoutTotals(Source source) {
        int height = numbers.length;
        int width = numbers[0].length;
        int row = totalAmong(rows);
        int column = totalAmong(columns);
        if (row < 0 && column < 0) {
            boolean sums = isSumOfRows(height - 1, 1) && isSumOfColumns(width - 1, 1);
            boolean means = isSumOfRows(height - 1, height - 1) && isSumOfColumns(width - 1, width - 1);
            if (Math.min(height, width) > 2 && numbers[height - 1][width - 1] != 0 && (sums || means) && varies()) {
                source.note("its last row and column are read as payoffs, though they hold the "
                        + (sums ? "sums" : "means") + " of the others; if they are no strategy, remove them");
            }
            return this;
        }
        String label = Cells.quoted(row < 0 ? columns.get(column) : rows.get(row));
        if ((row >= 0 && !isSumOfRows(row, 1)) || (column >= 0 && !isSumOfColumns(column, 1))) {
            source.note(
                    label + " is read as a strategy, since it is not the sum of the others; if it is none, remove it");
            return this;
        }
        source.note(label + " holds the sums of the other payoffs, and is left out; if it is a strategy, rename it");
        // Where only one side has labels, the totals of the other side have the same place.
        int bare = row < 0 ? column : row;
        return select(
                except(height, rows.isEmpty() && height == width && isSumOfRows(bare, 1) ? bare : row),
                except(width, columns.isEmpty() && height == width && isSumOfColumns(bare, 1) ? bare : column));
    }

    private boolean varies() {
        return Arrays.stream(numbers).flatMapToDouble(Arrays::stream).anyMatch(value -> value != numbers[0][0]);
    }

    private static int totalAmong(List<String> labels) {
        return IntStream.range(0, labels.size())
                .filter(i -> labels.size() > 2 && Labels.isTotal(labels.get(i)))
                .max()
                .orElse(-1);
    }

    /** Whether {@code row}, times {@code factor}, is the sum of the other rows. */
    private boolean isSumOfRows(int row, int factor) {
        return IntStream.range(0, numbers[0].length)
                .allMatch(column -> isSum(
                        Arrays.stream(numbers).mapToDouble(each -> each[column]).toArray(), row, factor));
    }

    private boolean isSumOfColumns(int column, int factor) {
        return Arrays.stream(numbers).allMatch(row -> isSum(row, column, factor));
    }

    private static boolean isSum(double[] values, int at, int factor) {
        double[] terms = Arrays.stream(except(values.length, at))
                .mapToDouble(i -> values[i])
                .toArray();
        return Math.abs(Arrays.stream(terms).sum() - factor * values[at])
                <= ROUNDING * Arrays.stream(terms).map(Math::abs).sum();
    }

    /** Gives the columns the order of the rows, if each column has the label of a row, or nearly. */
    LabelledNumbers aligned(Source source) {
        if (rows.isEmpty() || rows.size() != columns.size()) {
            return this;
        }
        int[] order = NearLabels.partners(rows, columns);
        int moved = IntStream.range(0, order.length)
                .filter(row -> order[row] >= 0 && order[row] != row)
                .findFirst()
                .orElse(-1);
        if (moved < 0) {
            return this;
        }
        if (Arrays.stream(order).anyMatch(column -> column < 0)) {
            source.note("row " + (moved + 1) + " is " + Cells.quoted(rows.get(moved)) + " but column "
                    + (order[moved] + 1) + " is " + Cells.quoted(columns.get(order[moved]))
                    + ", and the columns are read as they stand; if both players have the same strategies, give the"
                    + " columns the labels of the rows");
            return this;
        }
        LabelledNumbers aligned = select(except(rows.size(), -1), order);
        source.note("the columns have the labels of the rows in another order, and are put in the rows' order"
                + (aligned.columns.equals(rows) ? "" : ": " + Cells.quoted(String.join(", ", aligned.columns))));
        return aligned;
    }

    private static int[] except(int count, int left) {
        return IntStream.range(0, count).filter(i -> i != left).toArray();
    }

    private LabelledNumbers select(int[] keptRows, int[] keptColumns) {
        return new LabelledNumbers(
                Arrays.stream(keptRows)
                        .mapToObj(row -> Arrays.stream(keptColumns)
                                .mapToDouble(column -> numbers[row][column])
                                .toArray())
                        .toArray(double[][]::new),
                select(rows, keptRows),
                select(columns, keptColumns));
    }

    private static List<String> select(List<String> labels, int[] kept) {
        return labels.isEmpty()
                ? labels
                : Arrays.stream(kept).mapToObj(labels::get).toList();
    }
}
