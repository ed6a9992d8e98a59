package org.evogames.spatial.internal.tables;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evogames.core.internal.table.Cells;
import org.evogames.core.internal.table.Row;
import org.evogames.core.internal.table.Separator;
import org.evogames.core.internal.table.Separators;
import org.evogames.core.internal.table.TableHead;
import org.evogames.spatial.internal.named.NetworkBuilder;
import org.evogames.spatial.internal.named.NodeNames;

/** Finds the header of a table of nominations: a respondent and then friend1, friend2 and so on, or one list of friends. */
final class Nominations {
    private static final Pattern NUMBERED = Pattern.compile("(.*\\D)0*1(\\D*)");

    private static final int MOST_CANDIDATES = 30;

    private Nominations() {}

    /** The layout under such a header. Unless the table is {@code known} to be one, the rows must bear the header out. */
    static Optional<AdjacencyLayout> find(TableHead head, boolean known, NetworkBuilder network) {
        for (int at = 0;
                at < Math.min(TableHead.TITLE_ROWS, head.rows(Separator.COMMA).size() - 1);
                at++) {
            for (Separator separator : Separator.USUAL) {
                List<Row> rows = head.rows(separator);
                Row top = rows.get(at);
                List<Row> below = rows.subList(at + 1, rows.size());
                if (top.length() == 2
                        && Headings.is(Headings.NOMINEES, top.cell(1))
                        && Headings.is(Headings.RESPONDENT, top.cell(0))) {
                    return Optional.of(new AdjacencyLayout(separator, top.cells(), new int[0], true, top.line()));
                }
                if (numbered(top.cells()).length > 1
                        && !Set.copyOf(Row.column(below, 0)).contains(top.cell(0))
                        && isAboveOtherNames(top, rows)) {
                    List<String> header = EdgeListHeader.aligned(head, rows, at);
                    return columns(new Row(top.line(), header), below, known, head.isWhole(), network)
                            .map(columns -> new AdjacencyLayout(separator, header, columns, false, top.line()));
                }
            }
        }
        return Optional.empty();
    }

    /** The layout under the header that has the stated headings. */
    static AdjacencyLayout stated(TableHead head, StatedLayout stated, NetworkBuilder network) {
        for (Separator separator : Separator.USUAL) {
            List<Row> rows = head.rows(separator);
            for (int at = 0; at < Math.min(TableHead.TITLE_ROWS, rows.size()); at++) {
                if (stated.placesIn(rows.get(at).cells()).isPresent()) {
                    List<String> header = EdgeListHeader.aligned(head, rows, at);
                    int[] columns = stated.placesIn(header).orElseThrow();
                    return new AdjacencyLayout(
                            separator,
                            header,
                            columns,
                            columns.length == 2,
                            rows.get(at).line());
                }
            }
        }
        throw stated.notFound(head.rows(Separators.ofLists(head)).get(0), network);
    }

    /** Tells a header from a row whose nodes are called p1 and p2. */
    private static boolean isAboveOtherNames(Row top, List<Row> rows) {
        Set<String> headings =
                Arrays.stream(numbered(top.cells())).mapToObj(top::cell).collect(Collectors.toSet());
        return rows.stream()
                .allMatch(
                        row -> row.line() == top.line() || row.cells().stream().noneMatch(headings::contains));
    }

    /** The columns of a series of headings that differ by a count from 1: one that speaks of nominees, or else the first. */
    private static int[] numbered(List<String> header) {
        List<String> words = Headings.words(header);
        Map<String, Integer> places = new HashMap<>();
        for (int i = words.size() - 1; i >= 0; i--) {
            places.put(words.get(i).replaceFirst("(?<=\\D)0+(?=\\d)", ""), i);
        }
        int[] best = {};
        for (String word : words.stream().distinct().toList()) {
            Matcher first = NUMBERED.matcher(word);
            if (word.length() < 100
                    && first.matches()
                    && (best.length < 2 || (namesNominees(word) && !namesNominees(words.get(best[0]))))) {
                int[] series = IntStream.iterate(1, n -> n + 1)
                        .map(n -> places.getOrDefault(first.group(1) + n + first.group(2), -1))
                        .takeWhile(place -> place >= 0)
                        .toArray();
                best = series.length > 1 ? series : best;
            }
        }
        return best;
    }

    private static boolean namesNominees(String heading) {
        return Headings.NOMINEE_STEM.matcher(Headings.stem(heading)).matches();
    }

    private static Optional<int[]> columns(
            Row header, List<Row> rows, boolean known, boolean whole, NetworkBuilder network) {
        int[] series = numbered(header.cells());
        Set<String> nominees = new HashSet<>();
        Arrays.stream(series).forEach(column -> nominees.addAll(Row.column(rows, column)));
        nominees.removeIf(AdjacencyReader::isNobody);
        ToLongFunction<Integer> named = column -> Row.column(rows, column).stream()
                .distinct()
                .filter(nominees::contains)
                .count();
        int start = Arrays.stream(series).min().orElseThrow();
        // Of the columns before the series or headed as an id, that which holds most of the nominees; a heading settles
        // a tie.
        Optional<Integer> found = IntStream.range(0, header.length())
                .filter(column -> column < start
                        || (namesNominees(header.cell(series[0]))
                                && Headings.is(Headings.RESPONDENT, header.cell(column))))
                .limit(MOST_CANDIDATES)
                .filter(column -> !Headings.is(Headings.TIME, header.cell(column)))
                .boxed()
                .max(Comparator.comparingLong(named)
                        .thenComparing(column ->
                                !header.cell(column).isEmpty() && Headings.is(Headings.RESPONDENT, header.cell(column)))
                        .thenComparing(Comparator.reverseOrder()));
        if (found.isEmpty()) {
            return Optional.empty();
        }
        int ego = found.get();
        Optional<int[]> columns = Optional.of(
                IntStream.concat(IntStream.of(ego), Arrays.stream(series)).toArray());
        String heading = header.cell(series[0]);
        // A row with no respondent says nothing of the layout, and is refused with its line when it is read.
        List<Row> answered = rows.stream()
                .filter(row -> !AdjacencyReader.isNobody(row.cell(ego)))
                .toList();
        List<String> egos = Row.column(answered, ego);
        Optional<Row> selfNamed = answered.stream()
                .filter(row -> Arrays.stream(series)
                        .anyMatch(column -> row.cell(column).equals(row.cell(ego))))
                .findFirst();
        boolean namesItself = selfNamed.isPresent();
        long share = named.applyAsLong(ego);
        if (known) {
            return columns;
        }
        if (Headings.PLAIN_STEM.matcher(Headings.stem(heading)).matches()
                || header.cell(ego).isEmpty()
                || nominees.stream().allMatch(MatrixCells::isBinary)) {
            return Optional.empty();
        }
        boolean sameKind =
                egos.stream().allMatch(Cells::isNumber) == nominees.stream().allMatch(Cells::isNumber);
        if (namesNominees(heading) && sameKind && (series.length > 2 || (!namesItself && (share > 0 || !whole)))) {
            return columns;
        }
        boolean borneOut = !namesItself && NodeNames.areDistinct(egos) && 2 * share > nominees.size();
        if (borneOut && !egos.stream().allMatch(Cells::isNumber)) {
            return columns;
        }
        if (borneOut || (namesNominees(heading) && share > 0)) {
            throw network.refusal(
                    header.line(),
                    "the nodes under " + Cells.quoted(heading) + " may be nominated by those under "
                            + Cells.quoted(header.cell(ego))
                            + ", or be the ends of edges"
                            + selfNamed
                                    .map(row -> ", since line " + row.line() + " has one name under both")
                                    .orElse("")
                            + "; say network_format=adjacency-list or edge-list");
        }
        return Optional.empty();
    }
}
