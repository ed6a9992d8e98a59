package org.evogames.spatial.internal.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evogames.core.internal.table.Cells;
import org.evogames.core.internal.table.Labels;
import org.evogames.core.internal.table.Row;
import org.evogames.core.internal.table.Separator;
import org.evogames.core.internal.table.TableText;
import org.evogames.spatial.internal.named.Listing;
import org.evogames.spatial.internal.named.NetworkBuilder;

/** Reads rows that are each a node and its neighbours, or a respondent and those whom they name. */
final class AdjacencyReader {
    private static final Pattern BRACKETS = Pattern.compile("^(c?\\(|\\[|\\{)(.*)[)\\]}]$");
    private static final Pattern QUOTES = Pattern.compile("^(['\"])(.*)\\1$");
    private static final Pattern CODE = Pattern.compile("0(\\.0)?|-\\d++(\\.0)?");

    private final AdjacencyLayout layout;
    private final NetworkBuilder network;
    private final int[] attributeColumns;
    private final BitSet hasRow = new BitSet();

    /** Who gave each answer that is a node if it has a row, and otherwise a survey's code for nobody, such as 0 or −9. */
    private final Map<String, IntStream.Builder> codes = new TreeMap<>();

    private AdjacencyReader(AdjacencyLayout layout, NetworkBuilder network) {
        this.layout = layout;
        this.network = network;
        this.attributeColumns = IntStream.range(
                        0, layout.columns().length == 0 ? 0 : layout.header().size())
                .filter(i -> !layout.header().get(i).isEmpty()
                        && IntStream.of(layout.columns()).noneMatch(used -> used == i))
                .toArray();
    }

    static Listing read(TableText text, AdjacencyLayout layout, NetworkBuilder network) throws IOException {
        AdjacencyReader reader = new AdjacencyReader(layout, network);
        network.expectBothWays();
        text.forEach(layout.separator(), layout.linesAbove(), reader::row);
        return reader.finish();
    }

    /** Whether a field is a blank or a missing value. */
    static boolean isNobody(String cell) {
        return cell.isEmpty() || cell.equals(".") || cell.equals("-") || Cells.isMissing(cell);
    }

    private void row(Row row) {
        TableReader.requireNoError(row, network);
        if (row.cells().equals(layout.header())) {
            return;
        }
        int[] columns = layout.columns();
        String name = row.cell(columns.length == 0 ? 0 : columns[0]);
        boolean nameless = name.isEmpty() || (columns.length > 0 && (name.equals("-") || name.equals(".")));
        if (nameless || row.cells().stream().anyMatch(cell -> cell.indexOf('\n') >= 0 && columns.length == 0)) {
            throw network.refusal(
                    row.line(),
                    nameless
                            ? "this row lacks the name of its own node"
                            : "a name runs over several lines; close its quotation mark");
        }
        if (columns.length > 0
                && !layout.header().isEmpty()
                && row.length() > layout.header().size()) {
            throw network.refusal(
                    row.line(),
                    "this row has " + row.length() + " fields under "
                            + layout.header().size() + " headings");
        }
        if (Labels.isTotal(name)) {
            network.note("line " + row.line() + " is read as the node " + Cells.quoted(name)
                    + "; if it holds totals, remove it");
        }
        int node = network.node(layout.header().isEmpty() ? name : whole(name));
        hasRow.set(node);
        for (int column : attributeColumns) {
            network.details().attribute(node, layout.header().get(column), row.cell(column));
        }
        for (int i = 1; i < (columns.length == 0 ? row.length() : columns.length); i++) {
            String cell = row.cell(columns.length == 0 ? i : columns[i]);
            if (columns.length == 0 && (cell.equals("#") || cell.startsWith("# "))) {
                break;
            }
            for (String other : layout.listsInCells() ? listed(cell) : List.of(cell)) {
                link(node, other);
            }
        }
    }

    private void link(int node, String other) {
        if (!layout.header().isEmpty() && CODE.matcher(other).matches()) {
            codes.computeIfAbsent(whole(other), code -> IntStream.builder()).add(node);
        } else if (!isNobody(other)) {
            network.edge(node, network.node(layout.header().isEmpty() ? other : whole(other)), false);
        }
    }

    /** pandas writes 3.0 for 3 in a column that has blanks. */
    private static String whole(String name) {
        String stem = name.substring(0, Math.max(0, name.length() - 2));
        return name.endsWith(".0") && Cells.isWholeNumber(stem) ? stem : name;
    }

    /** The names in a field such as {@code 2;3}, {@code Ann Lee, Bo} or {@code ['a', 'b']}. */
    private List<String> listed(String cell) {
        String list = BRACKETS.matcher(cell).replaceFirst("$2");
        boolean bySpace = layout.separator().equals(Separator.COLON)
                || list.chars().allMatch(c -> c == ' ' || Character.isDigit(c));
        String parting = Stream.of(";", "|", ",")
                .filter(list::contains)
                .findFirst()
                .map(Pattern::quote)
                .orElse(bySpace ? "\\s+" : "\n");
        return Arrays.stream(list.split(parting, -1))
                .map(name -> QUOTES.matcher(name.strip()).replaceFirst("$2"))
                .toList();
    }

    private Listing finish() {
        List<String> unused = new ArrayList<>();
        codes.forEach((code, nodes) -> {
            if (network.has(code)) {
                nodes.build().forEach(node -> network.edge(node, network.node(code), false));
            } else {
                unused.add(code);
            }
        });
        if (!unused.isEmpty()) {
            network.note(Cells.quoted(unused.get(0)) + " has no row, and is read as naming nobody");
        }
        int rowless = network.names().size() - hasRow.cardinality();
        if (rowless > 0) {
            network.note("kept " + NetworkBuilder.count(rowless, "node")
                    + " that others name but that no row starts with, such as "
                    + Cells.quoted(network.names().get(hasRow.nextClearBit(0))));
        }
        return network.finish(
                network.names(),
                layout.columns().length == 0
                        ? "an adjacency list"
                        : "nominations from " + Headings.describe(layout.columns(), layout.header()));
    }
}
