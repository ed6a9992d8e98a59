package org.evogames.spatial.internal.tables;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.evogames.core.internal.table.Cells;
import org.evogames.core.internal.table.Row;
import org.evogames.core.internal.table.Separator;
import org.evogames.core.internal.table.Separators;
import org.evogames.core.internal.table.TableHead;
import org.evogames.spatial.internal.named.NetworkBuilder;
import org.evogames.spatial.internal.named.NodeNames;

/**
 * How a table is laid out whose rows are each a node and its neighbours.
 *
 * @param separator what parts its fields
 * @param header its headings; empty if it has none
 * @param columns that of the node, and then those of its neighbours; empty for the first and all the others
 * @param listsInCells whether a field may hold several names
 * @param linesAbove the lines before its first row
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record AdjacencyLayout(Separator separator, List<String> header, int[] columns, boolean listsInCells, long linesAbove) {
    private static final Pattern NETWORKX = Pattern.compile("\\s*+#.*+\\s++# GMT \\w{3} \\w{3} ");
    private static final int[] ALL = {};

    /** Whether a file starts with the comments that NetworkX writes above an adjacency list, and no other format. */
    static boolean hasNetworkxBanner(String start) {
        return NETWORKX.matcher(start).lookingAt();
    }

    /** The layout of a table that is known to be an adjacency list. */
    static AdjacencyLayout of(TableHead head, StatedLayout stated, NetworkBuilder network) {
        Optional<AdjacencyLayout> headed = stated.hasColumns() && !stated.hasNumbers()
                ? Optional.of(Nominations.stated(head, stated, network))
                : Nominations.find(head, true, network);
        AdjacencyLayout layout = headed.orElseGet(() -> plain(head, network));
        int widest = head.rows(layout.separator).stream()
                .mapToInt(row -> row.cells().size())
                .max()
                .orElse(0);
        int last = stated.hasNumbers()
                ? Arrays.stream(stated.placesIn(List.of()).orElseThrow()).max().orElse(0)
                : -1;
        if (last >= widest) {
            throw network.refusal("there is no column " + (last + 1) + ": a row has " + widest + " fields");
        }
        return stated.hasNumbers()
                ? new AdjacencyLayout(
                        layout.separator,
                        layout.header,
                        stated.placesIn(layout.header).orElseThrow(),
                        layout.listsInCells,
                        layout.linesAbove)
                : layout;
    }

    /** The layout of a table whose header or shape shows it to be an adjacency list. */
    static Optional<AdjacencyLayout> detect(TableHead head, NetworkBuilder network) {
        Separator separator = Separators.ofLists(head);
        return Nominations.find(head, false, network)
                .or(() ->
                        separator.equals(Separator.COLON) || hasTheShape(withoutTitles(head, separator), head.isWhole())
                                ? Optional.of(plain(head, network))
                                : Optional.empty());
    }

    private static AdjacencyLayout plain(TableHead head, NetworkBuilder network) {
        Separator separator = Separators.ofLists(head);
        Row first = withoutTitles(head, separator).get(0);
        Row top = head.rows(separator).get(0);
        if (top.line() < first.line()) {
            network.note("what stands above line " + first.line() + " is read as a title or header");
        }
        return new AdjacencyLayout(separator, List.of(), ALL, separator.equals(Separator.COLON), first.line() - 1);
    }

    /** A title is words above numbers, or several words of which none stands below in a file that is seen whole. */
    private static List<Row> withoutTitles(TableHead head, Separator separator) {
        List<Row> rows = head.rows(separator);
        boolean numbered = Row.column(TableHead.laterHalf(rows), 0).stream().allMatch(Cells::isNumber);
        int first = 0;
        for (; first < rows.size() / 2; first++) {
            Row row = rows.get(first);
            List<Row> below = rows.subList(first + 1, rows.size());
            boolean title = numbered
                    ? !Cells.isNumber(row.cell(0))
                    : separator.equals(Separator.COLON)
                            ? row.cells().size() < 2
                            : head.isWhole()
                                    && (row.length() > 1
                                            || (!separator.isSpaces()
                                                    && row.cell(0).contains(" ")
                                                    && !below.get(0).cell(0).contains(" ")))
                                    && below.stream()
                                            .allMatch(other ->
                                                    Collections.disjoint(Set.copyOf(other.filledFrom(0)), row.cells()))
                                    && isClosed(below);
            if (!title) {
                break;
            }
        }
        return rows.subList(first, rows.size());
    }

    /** Each row starts with another node, and the rows are too uneven, or too mutual, to be edges with their weights. */
    private static boolean hasTheShape(List<Row> all, boolean whole) {
        List<Row> rows = all.stream().dropWhile(row -> row.length() < 2).toList();
        if (rows.size() < 2
                || !NodeNames.areDistinct(Row.column(rows, 0))
                || !rows.stream().allMatch(AdjacencyLayout::couldBeList)) {
            return false;
        }
        Set<Integer> lengths = rows.stream().map(Row::length).collect(Collectors.toSet());
        int longest = Collections.max(lengths);
        List<String> lone =
                Row.column(rows.stream().filter(row -> row.cells().size() == 1).toList(), 0);
        boolean uneven = longest > 2 && (!lone.isEmpty() || (longest > 3 && lengths.size() > 1));
        if (whole && isClosed(all)) {
            return uneven || (longest > 2 && isMutual(all)) || !Collections.disjoint(lone, Row.column(rows, 1));
        }
        boolean numbers =
                rows.stream().flatMap(row -> row.filledFrom(0).stream()).allMatch(Cells::isWholeNumber);
        return uneven && lengths.size() > 2 && (numbers || (!whole && lengths.size() > 3));
    }

    /** Whether a row is names with no gap, and no neighbour twice. */
    private static boolean couldBeList(Row row) {
        return row.filledFrom(0).size() == row.length()
                && NodeNames.areDistinct(row.filledFrom(1))
                && row.cells().stream().noneMatch(EdgeListLayout::startsRemark);
    }

    /** Whether every neighbour has a row. */
    private static boolean isClosed(List<Row> rows) {
        Set<String> nodes = new HashSet<>(Row.column(rows, 0));
        return rows.stream().allMatch(row -> nodes.containsAll(row.filledFrom(1)));
    }

    /** Whether every neighbour is another node, which lists this one too. */
    private static boolean isMutual(List<Row> rows) {
        Map<String, List<String>> lists = new HashMap<>();
        rows.forEach(row -> lists.put(row.cell(0), row.filledFrom(1)));
        return rows.stream()
                .allMatch(row -> row.filledFrom(1).stream()
                        .allMatch(other -> !other.equals(row.cell(0))
                                && lists.getOrDefault(other, List.of()).contains(row.cell(0))));
    }
}
