package org.evogames.spatial.internal.tables;

import static org.evogames.core.internal.table.Cells.isNumber;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.evogames.core.internal.table.Cells;
import org.evogames.core.internal.table.Row;
import org.evogames.core.internal.table.Separator;
import org.evogames.core.internal.table.Separators;
import org.evogames.core.internal.table.TableHead;
import org.evogames.spatial.internal.named.NetworkBuilder;

/**
 * How an edge list is laid out, judged from its first lines.
 *
 * @param separator what parts its fields
 * @param ends the columns of the nodes
 * @param certain whether those were stated or named, and not taken for coming first
 * @param header its headings; empty if it has none for certain
 * @param width the fields in a usual row
 * @param linesAbove the lines before the first that is surely data
 * @param doubtful the rows among those that are edges after all if their names turn up below
 */
record EdgeListLayout(
        Separator separator,
        EndColumns ends,
        boolean certain,
        List<String> header,
        int width,
        long linesAbove,
        List<Row> doubtful) {

    /** The layout of a table whose header, if it has one, does not name the ends. */
    static EdgeListLayout guess(TableHead head, StatedLayout stated, NetworkBuilder network) {
        Separator separator = Separators.ofNames(head, network);
        List<Row> rows = head.rows(separator);
        int width = TableHead.usualWidth(rows);
        int first = firstAfterTitle(head, separator, width, network);
        Row top = rows.get(first);
        List<Row> below = rows.subList(first + 1, rows.size());
        boolean looksLikeR = head.textOf(top).startsWith("\"")
                || EndColumns.paired(top.cells()).isPresent();
        List<String> headings = looksLikeR ? EdgeListHeader.aligned(head, rows, first) : top.cells();

        // A pair such as p1 and p2 is an edge after all if it follows a number, or stands again below.
        Optional<EndColumns> pair = EndColumns.paired(headings);
        boolean afterNumber = pair.isPresent() && isNumber(top.cell(0));
        boolean recurs = pair.filter(found -> found.namesIn(below).contains(headings.get(found.from())))
                .isPresent();
        EndColumns guessed = recurs && !afterNumber ? EndColumns.FIRST_TWO : EndColumns.guessed(headings);
        if (width > 2
                && !stated.hasColumns()
                && TableHead.laterHalf(rows).stream().allMatch(row -> isMark(row.cell(1)))) {
            throw network.refusal(
                    top.line(),
                    "column 2 holds marks, not nodes; if the ends of each edge stand on both sides, say network_columns=[1 3]");
        }
        EndColumns ends =
                stated.hasNumbers() ? EndColumns.at(stated.placesIn(headings).orElseThrow()) : guessed;
        if (ends.last() >= Math.max(width, headings.size())) {
            throw network.refusal(
                    top.line(), "there is no column " + (ends.last() + 1) + ": a row has " + width + " fields");
        }
        boolean certain = stated.hasColumns() || (pair.isPresent() && guessed.from() > 0);
        if (!certain && width > 2 && String.join(" ", Headings.words(headings)).matches("id label( .*)?")) {
            throw network.refusal(
                    top.line(),
                    "this looks like a table of nodes; give the table of edges, or name two columns of nodes with network_columns");
        }
        if (stated.format() == null && hasCellsForEnds(below, width, ends)) {
            throw MatrixLayout.doubt(top.line(), network);
        }
        if ((guessed.from() > 0 && !afterNumber && !recurs) || isOverNumbers(top, below, ends)) {
            Row header = new Row(top.line(), headings);
            if (!stated.hasColumns()) {
                network.note("line " + top.line() + " is read as a header, with the nodes under "
                        + Cells.quoted(header.cell(ends.from())) + " and "
                        + Cells.quoted(header.cell(ends.to())));
            }
            return new EdgeListLayout(separator, ends, certain, headings, headings.size(), top.line(), List.of());
        }
        if (!certain) {
            requireNoThirdName(rows.subList(first, rows.size()), separator, network);
        }
        warnOfPandasHeader(top, below, network);
        int data = firstSureEdge(rows, first, ends);
        long linesAbove = data == first ? top.line() - 1 : rows.get(data - 1).line();
        return new EdgeListLayout(separator, ends, certain, List.of(), width, linesAbove, rows.subList(0, data));
    }

    private static int firstAfterTitle(TableHead head, Separator separator, int width, NetworkBuilder network) {
        List<Row> rows = head.rows(separator);
        int first = 0;
        while (first < rows.size() && isTitle(rows.get(first), width, separator)) {
            first++;
        }
        if (first == rows.size() || width < 2) {
            throw network.refusal(
                    rows.get(0).line(),
                    "this is not an edge list, which has two names a row, parted by a comma, a semicolon, a tab or spaces");
        }
        // R's header is a field short, as a title may be.
        boolean underHeader = first > 0
                && rows.get(first - 1).length() > 1
                && EdgeListHeader.aligned(head, rows, first - 1).size()
                        > rows.get(first - 1).cells().size();
        return underHeader ? first - 1 : first;
    }

    /** Whether an end is one of several columns that are often 0, as in a matrix with a bad cell or a column of remarks. */
    private static boolean hasCellsForEnds(List<Row> rows, int width, EndColumns ends) {
        IntPredicate oftenZero = column -> 4 * Collections.frequency(Row.column(rows, column), "0") >= rows.size();
        return rows.size() > 2
                && width > 3
                && (oftenZero.test(ends.from()) || oftenZero.test(ends.to()))
                && IntStream.range(0, width).filter(oftenZero).limit(3).count() == 3;
    }

    /** Words above a list of numbers are all in doubt; in a list of words, only the first row is. */
    private static int firstSureEdge(List<Row> rows, int first, EndColumns ends) {
        int data = rows.size();
        while (data > first
                && isNumber(rows.get(data - 1).cell(ends.from()))
                && isNumber(rows.get(data - 1).cell(ends.to()))) {
            data--;
        }
        return data - first <= rows.size() - data ? data : first + 1;
    }

    /** Whether {@code top} has a word over a column of numbers beside the ends, and no node that stands below. */
    private static boolean isOverNumbers(Row top, List<Row> below, EndColumns ends) {
        return !below.isEmpty()
                && IntStream.range(0, top.cells().size())
                        .filter(i -> i != ends.from()
                                && i != ends.to()
                                && !top.cell(i).isEmpty()
                                && !isNumber(top.cell(i)))
                        .anyMatch(i -> below.stream().allMatch(row -> isNumber(row.cell(i))))
                && !ends.namesIn(below).contains(top.cell(ends.from()));
    }

    /** Whether a row above the data has a shape that no edge has. */
    static boolean isTitle(Row row, int width, Separator separator) {
        return row.filledFrom(0).size() < 2
                || (separator.isSpaces()
                        && row.cells().size() != width
                        && !isNumber(row.cell(0))
                        && hasWordsAfterNames(row));
    }

    /** Whether a third field could be part of a name: it is no weight, sign or remark, and no lone word after numbers. */
    static boolean hasWordsAfterNames(Row row) {
        String third = row.cell(2);
        boolean afterNumbers = isNumber(row.cell(0)) && isNumber(row.cell(1));
        boolean lastValue = row.length() == 3 && (afterNumbers || isMark(third) || Cells.isMissing(third));
        return row.cells().size() > 2 && !isNumber(third) && !startsRemark(third) && !lastValue;
    }

    /** Whether a field has only punctuation, as a sign, an arrow or a dash for no value has. */
    private static boolean isMark(String cell) {
        return !cell.isEmpty() && cell.chars().allMatch(c -> "+-?.*<>=".indexOf(c) >= 0);
    }

    /** Whether a field starts NetworkX's braces or a comment, either of which runs to the end of its row. */
    static boolean startsRemark(String cell) {
        return cell.startsWith("{") || cell.startsWith("#");
    }

    /** Refuses rows such as "1990,Ann,Bo", in which the names may not be the first two fields. */
    private static void requireNoThirdName(List<Row> rows, Separator separator, NetworkBuilder network) {
        Set<String> names = EndColumns.FIRST_TWO.namesIn(rows);
        for (Row row : rows) {
            if (!separator.isSpaces() && hasWordsAfterNames(row) && names.contains(row.cell(2))) {
                throw network.refusal(
                        row.line(), "the third field names a node too; " + ColumnEvidence.remedy(EndColumns.FIRST_TWO));
            }
        }
    }

    /** A list that truly starts with the edge from 0 to 1 is nearly always in order: from 0 again, or onwards from 1. */
    private static void warnOfPandasHeader(Row top, List<Row> below, NetworkBuilder network) {
        if (below.isEmpty()
                || !IntStream.range(0, top.length()).allMatch(i -> top.cell(i).equals(Integer.toString(i)))) {
            return;
        }
        Set<String> next = EndColumns.FIRST_TWO.namesIn(below.subList(0, 1));
        if (!next.contains("0") && !(next.equals(Set.of("1", "2")) && goesOn(below))) {
            network.note(
                    "line " + top.line()
                            + " is read as an edge, but may be a header, as pandas writes; if it is, say network_columns=[0 1]");
        }
    }

    /** Whether node 0 stands again, or node 1 does not, as on a path. Otherwise the nodes may be counted from 1. */
    private static boolean goesOn(List<Row> below) {
        Set<String> later = EndColumns.FIRST_TWO.namesIn(below.subList(1, below.size()));
        return later.contains("0") || !later.contains("1");
    }
}
