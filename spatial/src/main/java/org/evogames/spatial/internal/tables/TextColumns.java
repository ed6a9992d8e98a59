package org.evogames.spatial.internal.tables;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evogames.core.internal.table.Labels;
import org.evogames.core.internal.table.Row;
import org.evogames.spatial.internal.named.NetworkBuilder;
import org.evogames.spatial.internal.named.NodeNames;

/** Finds the columns of remarks or attributes that keep a labelled table from being a matrix. */
final class TextColumns {
    private TextColumns() {}

    /** Refuses a table whose other columns have the labels of its rows, or hold only 0 and 1, and names those of text. */
    static void refuse(MatrixLayout matrix, NetworkBuilder network) {
        List<Row> body = matrix.body();
        if (!matrix.hasBothLabels() || body.size() < 3 || !NodeNames.areDistinct(matrix.rowLabels())) {
            return;
        }
        int[] text = IntStream.rangeClosed(1, matrix.width())
                .filter(field -> isText(Row.column(body, field)))
                .toArray();
        if (text.length == 0) {
            return;
        }
        List<String> header = Stream.concat(Stream.of(matrix.corner()), matrix.columns().stream())
                .toList();
        List<Integer> others = IntStream.rangeClosed(1, matrix.width())
                .filter(field -> Arrays.binarySearch(text, field) < 0)
                .boxed()
                .toList();
        boolean sameLabels =
                Labels.shared(others.stream().map(header::get).toList(), matrix.rowLabels()) == body.size();
        // Names in the first two columns are more likely the ends of edges.
        boolean binary = others.size() > 2
                && text[0] > 1
                && matrix.hasNamedRows()
                && others.stream()
                        .allMatch(field -> Row.column(body, field).stream().allMatch(MatrixCells::isBinary));
        if (sameLabels || binary) {
            throw network.refusal(
                    body.get(0).line(),
                    "this is a matrix but for the text in " + Headings.describe(text, header)
                            + "; remove what is no tie, or if this is an edge list, name its ends with network_columns");
        }
    }

    /** Whether most of the cells that are not blank are no values. */
    private static boolean isText(List<String> cells) {
        long words = cells.stream().filter(cell -> !MatrixCells.isValue(cell)).count();
        return 2 * words > cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
}
