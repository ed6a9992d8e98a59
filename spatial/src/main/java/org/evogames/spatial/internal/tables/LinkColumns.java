package org.evogames.spatial.internal.tables;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.evogames.core.internal.table.CellNumbers;
import org.evogames.core.internal.table.Cells;
import org.evogames.core.internal.table.Row;
import org.evogames.spatial.internal.named.Details;
import org.evogames.spatial.internal.named.NetworkBuilder;
import org.evogames.spatial.internal.named.Wanted;
import org.evogames.spatial.internal.named.Wanted.Result;

/** The columns of an edge list that hold weights, signs, directions, relations and times. An absent column is −1. */
final class LinkColumns {
    private static final Pattern NETWORKX_WEIGHT =
            Pattern.compile("['\"]weight['\"]:\\s*+(?:np\\.\\w++\\()?([^,})]*+)");
    private static final Pattern UNDIRECTED = Pattern.compile("(?i)undirected|mutual");
    private static final Pattern DIRECTION = Pattern.compile("(?i)(un)?directed|mutual");

    private final List<String> header;
    private final EndColumns ends;
    private final NetworkBuilder network;
    private final Wanted wanted;
    private final Row first;
    private final int sign;
    private final int directed;

    /** The column of the relations or of the times. */
    private final int parting;

    private final int weight;

    /** Whether the weights' column was stated or is headed so, and is not taken for being the only one left. */
    private final boolean weightIsSure;

    /** In a recorded {@code links.csv}, the columns that tell one network from the next. */
    private final int[] ofRun;

    /** Whether the file declares what follows the weights, as KONECT does, or a warning has said that it is dropped. */
    private boolean nextIsExplained;

    /** The columns as the header and the {@code first} edge show them. */
    LinkColumns(EdgeListLayout layout, Row first, boolean declared, NetworkBuilder network) {
        this.header = layout.header();
        this.ends = layout.ends();
        this.network = network;
        this.wanted = network.details().wanted();
        this.first = first;
        this.nextIsExplained = declared;
        network.details().separator(layout.separator());
        network.details().hasColumns();
        this.sign = headed("sign");
        this.directed = headed("directed");
        this.parting =
                !wanted.column().isEmpty() ? stated(wanted.column()) : wanted.is(Result.LAYERS) ? relations() : -1;
        int sure = !wanted.weights()
                ? -1
                : wanted.weightColumn().isEmpty() ? headedAsWeight() : stated(wanted.weightColumn());
        this.weightIsSure = sure >= 0;
        this.weight = weightIsSure || !wanted.weights() ? sure : onlyOneLeft();
        boolean recorded = headed("replicate") >= 0 && headed("step") == headed("replicate") + 1;
        this.ofRun = others(i -> recorded
                && i <= headed("step")
                && i != parting
                && !header.get(i).isEmpty());
    }

    private int[] others(IntPredicate test) {
        return IntStream.range(0, header.size())
                .filter(i -> i != ends.from() && i != ends.to() && test.test(i))
                .toArray();
    }

    private int headed(String word) {
        return IntStream.of(others(i -> Headings.word(header.get(i)).equals(word)))
                .findFirst()
                .orElse(-1);
    }

    private int stated(String column) {
        StatedLayout stated = new StatedLayout(null, List.of(Cells.tidy(column)));
        int place = stated.placesIn(header)
                .orElseThrow(() ->
                        stated.notFound(header.isEmpty() ? first : new Row(first.line() - 1, header), network))[0];
        if (place == ends.from() || place == ends.to()) {
            throw network.refusal(Headings.describe(new int[] {place}, header) + " is read as the nodes at one end;"
                    + " state the columns of the ends too");
        }
        return place;
    }

    private int relations() {
        int[] named = others(i -> Headings.is(Headings.RELATION, header.get(i))
                && !DIRECTION.matcher(first.cell(i)).matches());
        return header.isEmpty() && !Cells.isNumber(first.cell(ends.last() + 1))
                ? ends.last() + 1
                : IntStream.of(named).filter(i -> i != sign).findFirst().orElse(sign);
    }

    private int headedAsWeight() {
        int[] plainest = others(i -> Headings.word(header.get(i)).matches("weights?"));
        return theOne(
                plainest.length > 0 ? plainest : others(i -> i != parting && Headings.is(Headings.TIE, header.get(i))));
    }

    private int theOne(int[] columns) {
        if (columns.length > 1) {
            throw network.refusal("any of " + Headings.describe(columns, header)
                    + " may hold the weights; give the one that does the heading weight");
        }
        return columns.length == 0 ? -1 : columns[0];
    }

    private int onlyOneLeft() {
        if (header.isEmpty()) {
            return ends.last() + (parting == ends.last() + 1 ? 2 : 1);
        }
        int[] left = others(i -> i != parting
                && i != sign
                && i != directed
                && TieColumns.mayHeadTies(header.get(i))
                && !Headings.is(Headings.RELATION, header.get(i)));
        return theOne(
                left.length == 1
                        ? left
                        : IntStream.of(left)
                                .filter(i -> CellNumbers.isNumber(first.cell(i)))
                                .toArray());
    }

    /** Reports the details in {@code row}, whose edge was the last to be added. */
    void add(Row row) {
        for (int column : ofRun) {
            if (!row.cell(column).equals(first.cell(column))) {
                throw network.refusal(
                        row.line(),
                        "another network starts here, since " + Cells.quoted(header.get(column))
                                + " changes; keep the rows of one run and one step");
            }
        }
        Details details = network.details();
        details.mutualIf((directed >= 0 && !Cells.flag(row.cell(directed)).orElse(true))
                || IntStream.range(0, row.length())
                        .anyMatch(i -> i != ends.from()
                                && i != ends.to()
                                && UNDIRECTED.matcher(row.cell(i)).matches()));
        if (weight >= 0) {
            weigh(row, details);
        }
        if (sign >= 0 && sign != weight) {
            details.sign(row.cell(sign), row.line());
        }
        if (parting >= 0) {
            details.relation(row.cell(parting));
            details.time(row.cell(parting), row.line());
        }
    }

    private void weigh(Row row, Details details) {
        String cell = row.cell(weight);
        // A number under no heading may be the true weight, or the decimals after a comma.
        int next = weight + 1;
        if (!nextIsExplained
                && next >= header.size()
                && next != parting
                && next > ends.last()
                && Cells.isNumber(cell)
                && Cells.isNumber(row.cell(next))) {
            nextIsExplained = true;
            network.note("the weights are read from column " + next + ", and the number after them on line "
                    + row.line() + " is dropped; if that is wrong, head every column, and write decimals with a point");
        }
        if (cell.startsWith("{")) {
            Matcher found = NETWORKX_WEIGHT.matcher(String.join(" ", row.filledFrom(weight)));
            if (found.find()) {
                details.weight(found.group(1).strip(), row.line());
            } else {
                details.possibleWeight("", row.line());
            }
        } else if (!weightIsSure) {
            details.possibleWeight(cell, row.line());
        } else if (!Cells.isNumber(cell) && Cells.flag(cell).isPresent()) {
            details.weight(Cells.flag(cell).orElseThrow() ? 1 : 0);
        } else {
            details.weight(cell, row.line());
        }
    }

    /** Where the weights came from, to follow the columns of the ends; empty if they came from nowhere. */
    String describe() {
        boolean found = weight >= 0 && (weightIsSure || CellNumbers.isNumber(first.cell(weight)));
        return found ? ", with weights from " + Headings.describe(new int[] {weight}, header) : "";
    }
}
