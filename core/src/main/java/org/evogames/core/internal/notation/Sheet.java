package org.evogames.core.internal.notation;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.evogames.core.InvalidInputException;
import org.evogames.core.internal.table.CellNumbers;
import org.evogames.core.internal.table.Cells;
import org.evogames.core.internal.table.Row;
import org.evogames.core.internal.table.Separator;
import org.evogames.core.internal.table.Separators;
import org.evogames.core.internal.table.Source;
import org.evogames.core.internal.table.TableHead;
import org.evogames.core.internal.table.TableText;

/**
 * The cells of a table of numbers, without its titles and the empty columns to its left. A line is split when its cells
 * are asked for, so that a large table is never held as strings.
 */
final class Sheet {
    private static final Pattern FINAL_SEMICOLON = Pattern.compile(";\\h*+$");
    private static final Pattern QUOTED_COMMENT = Pattern.compile("\\s*+\"(%|#(?![A-Z/0]++[!?\"])).*");

    private record Line(String text, long number) {}

    private final Source source;
    private final List<Line> lines = new ArrayList<>();
    private final Separator separator;
    private int margin;

    Sheet(String content, Source source) throws IOException {
        this.source = source;
        TableText text = new TableText(
                new StringReader(content), line -> QUOTED_COMMENT.matcher(line).matches() ? "" : line, source);
        TableHead head = text.head(true);
        if (head.lines().isEmpty()) {
            throw new InvalidInputException(source.name() + " holds no matrix: it has only blank lines and comments");
        }
        separator = Separators.ofNumbers(head);
        text.forEachLine(this::add);
        while (hasTitle()) {
            lines.remove(0);
        }
        int least = Integer.MAX_VALUE;
        for (int row = 0; row < lines.size() && least > 0; row++) {
            least = (int) Math.min(
                    least, cells(row).stream().takeWhile(String::isEmpty).count());
        }
        margin = least;
    }

    /** Adds a line, or joins it to the last if it closes the quotes of a label that runs over two lines. */
    private void add(String text, long number) {
        Line last = lines.isEmpty() ? new Line("", 0) : lines.get(lines.size() - 1);
        if (hasOddQuotes(last.text()) && separator.cells(last.text()).isEmpty() && text.contains("\"")) {
            lines.set(lines.size() - 1, new Line(last.text() + " " + text, last.number()));
        } else {
            lines.add(new Line(text, number));
        }
    }

    private static boolean hasOddQuotes(String text) {
        return text.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    int rows() {
        return lines.size();
    }

    /** The line of the file that holds {@code row}. */
    long line(int row) {
        return lines.get(row).number();
    }

    /** The cells of {@code row}, up to the last that is not empty. */
    List<String> cells(int row) {
        String text = FINAL_SEMICOLON.matcher(lines.get(row).text()).replaceFirst(""); // as MATLAB ends a row
        List<String> cells = separator.cells(separator.isSpaces() ? text.replaceAll("\\h", " ") : text);
        if (cells.isEmpty()) { // a label that was typed with a quotation mark in it
            cells = Arrays.stream(text.split(Pattern.quote(String.valueOf(separator.symbol())), -1))
                    .map(Cells::tidy)
                    .toList();
        }
        int length = new Row(line(row), cells).length();
        return cells.subList(Math.min(margin, length), length);
    }

    /** Words alone in the first row, above a wider table. */
    private boolean hasTitle() {
        if (lines.size() < 3 || line(0) > TableHead.TITLE_ROWS) {
            return false;
        }
        List<String> first = cells(0).stream().filter(cell -> !cell.isEmpty()).toList();
        return first.size() == 1
                && !CellNumbers.isNumber(first.get(0))
                && !Cells.isRowOfNumbers(first.get(0))
                && cells(lines.size() - 1).stream()
                                .filter(CellNumbers::isNumber)
                                .count()
                        > 1;
    }

    /** The rectangle of numbers from the given row and column on. */
    double[][] numbers(int firstRow, int firstColumn) {
        CellNumbers numbers = new CellNumbers(separator, source);
        double[][] rows = new double[rows() - firstRow][];
        for (int row = firstRow; row < rows(); row++) {
            Row cells = new Row(line(row), cells(row));
            double[] values = new double[Math.max(1, cells.length() - firstColumn)];
            for (int i = 0; i < values.length; i++) {
                int column = margin + firstColumn + i;
                values[i] = numbers.read(cells.cell(firstColumn + i), cells.line(), column, false);
                // A comma beside decimal points more likely parts the payoffs of two players.
                if (numbers.hasPoints() && numbers.commas() > 0) {
                    throw source.refusal(
                            cells.line(),
                            column,
                            "some numbers have a point and some a comma; use one mark for decimals, and none for thousands");
                }
            }
            rows[row - firstRow] = values;
            if (values.length != rows[0].length) {
                throw source.refusal(
                        cells.line(),
                        "this row has a length of " + values.length + ", and that on line " + line(firstRow) + " of "
                                + rows[0].length);
            }
        }
        numbers.finish();
        if (numbers.commas() == (long) rows.length * rows[0].length) {
            source.note("the comma in every cell is read as a decimal one; if a cell holds the payoffs of both players,"
                    + " keep only the first");
        }
        return rows;
    }
}
