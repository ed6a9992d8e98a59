package org.evogames.core.internal.table;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.evogames.core.InvalidInputException;

/** Puts the cells of each row of a {@link HeadedTable} under their headings, and passes over rows that hold no data. */
final class HeadedRows {
    private final Header header;
    private final List<String> names;
    private final Set<String> expected;
    private final Source source;
    private final CellNumbers numbers;

    /** Whether each row starts with a name that the header has no place for. */
    private final boolean rowNames;

    private long count;
    private boolean afterNumber;

    HeadedRows(TableHead head, Header header, Set<String> expected, Source source) {
        this.header = header;
        this.names = header.names();
        this.expected = expected;
        this.source = source;
        this.numbers = new CellNumbers(header.separator(), source);
        // R's write.table heads every column but that of the row names, which it quotes or numbers from 1.
        this.rowNames = head.rows(header.separator()).stream()
                .filter(row -> row.line() > header.line())
                .limit(1)
                .anyMatch(row -> row.length() == names.size() + 1
                        && (head.textOf(row).startsWith("\"")
                                || (!header.separator().equals(Separator.COMMA)
                                        && row.cell(0).equals("1"))));
    }

    void accept(Row line, Consumer<HeadedRow> action) {
        if (isQuotedComment(line)) {
            return;
        }
        if (isTotal(line.cell(0))) {
            source.note("line " + line.line() + " is read as totals, and passed over");
            return;
        }
        afterNumber = Cells.isNumber(line.cell(0));
        Row row = new Row(line.line(), underHeadings(line.cells()));
        if (row.length() > 1 && row.length() == header.named().size() && repeatsHeader(row)) {
            return;
        }
        requireFit(row);
        count++;
        try {
            action.accept(new HeadedRow(row, numbers, source));
        } catch (InvalidInputException e) {
            String message = String.valueOf(e.getMessage());
            throw message.startsWith(source.name() + ", line ") ? e : source.refusal(row.line(), message);
        }
    }

    /** A spreadsheet puts a comment in quotes if it holds the separator. */
    private boolean isQuotedComment(Row row) {
        String first = row.cell(0);
        return row.length() == 1
                && first.startsWith("#")
                && !Cells.isError(first)
                && first.chars()
                        .anyMatch(c -> c == ' ' || c == header.separator().symbol());
    }

    /** In a column of words that the caller reads, Total may be a value like any other. */
    private boolean isTotal(String first) {
        return count > 0 && Labels.isTotal(first) && (rowNames || afterNumber || !expected.contains(names.get(0)));
    }

    private boolean repeatsHeader(Row row) {
        return Header.name(row.cell(0)).equals(names.get(0))
                && row.cells().stream().map(Header::name).toList().equals(names);
    }

    private List<String> underHeadings(List<String> all) {
        List<String> cells = rowNames ? all.subList(1, all.size()) : all;
        // Nothing separates the cells of a single column, so a list or a name in it may have spaces.
        boolean oneCell = header.separator().isSpaces()
                && names.size() == 1
                && !cells.stream().allMatch(Cells::isNumber)
                && !Cells.isWholeNumber(cells.get(0));
        return oneCell ? List.of(String.join(" ", cells)) : cells;
    }

    private void requireFit(Row row) {
        int size = row.cells().size();
        for (int column = 0; column < Math.max(size, names.size()); column++) {
            boolean headed = column < names.size() && !names.get(column).isEmpty();
            if (headed ? column >= size : column > 0 && !row.cell(column).isEmpty()) {
                throw source.refusal(
                        row.line(),
                        "it has " + size + (size == 1 ? " cell" : " cells") + ", which the header's names do not match"
                                + (header.separator().equals(Separator.COMMA) && !headed
                                        ? ": write decimals with a point, and quote a value that has commas"
                                        : ""));
            }
        }
    }

    void finish() {
        if (count == 0) {
            throw new InvalidInputException(source.name() + " has a header but no rows");
        }
        numbers.finish();
    }
}
