package org.evogames.spatial.internal.tables;

import java.util.List;
import java.util.Optional;
import org.evogames.core.internal.table.Cells;
import org.evogames.core.internal.table.Row;
import org.evogames.core.internal.table.Separator;
import org.evogames.spatial.internal.named.NetworkBuilder;

/** Decides, once the rest of an edge list is read, whether each doubtful row at its top is an edge, or a title or header. */
final class TopRows {
    private final EdgeListLayout layout;
    private final EndColumns ends;
    private final boolean columnsStated;
    private final String sourceMark;
    private final String targetMark;
    private final NetworkBuilder network;

    /** The marks stand before the names of each column in {@code network}. */
    TopRows(
            EdgeListLayout layout,
            boolean columnsStated,
            String sourceMark,
            String targetMark,
            NetworkBuilder network) {
        this.layout = layout;
        this.ends = layout.ends();
        this.columnsStated = columnsStated;
        this.sourceMark = sourceMark;
        this.targetMark = targetMark;
        this.network = network;
    }

    /** The edge that {@code row} is, if it is one. */
    Optional<Row> edge(Row row) {
        return Optional.of(respaced(row)).filter(this::isEdge);
    }

    private boolean isNode(String name) {
        return network.has(sourceMark + name) || network.has(targetMark + name);
    }

    /**
     * A row at the top that was typed with another separator than the rest, as the edge that it is. It stays a title
     * unless it names a node, and is refused if it could be either.
     */
    private Row respaced(Row row) {
        if (row.length() != 1) {
            return row;
        }
        List<String> cells = Separator.USUAL.stream()
                .map(separator -> separator.cells(row.cell(0)))
                .filter(split -> split.size() > 1)
                .findFirst()
                .orElse(List.of());
        Row edge = new Row(row.line(), cells);
        boolean isSizeLine =
                edge.length() > 1 && edge.cell(edge.length() - 1).equals(Integer.toString(network.edgesListed()));
        boolean fits = cells.size() == layout.width() || (cells.size() == 2 && ends.last() == 1);
        boolean from = isNode(edge.cell(ends.from()));
        boolean to = isNode(edge.cell(ends.to()));
        if (isSizeLine && from && to && fits) {
            network.note(
                    "line " + row.line() + " may be an edge with another separator, or the numbers of nodes and edges");
        }
        if (isSizeLine || !fits) {
            return row;
        }
        if (from && to) {
            return edge;
        }
        boolean numbers = Cells.isNumber(edge.cell(ends.from())) && Cells.isNumber(edge.cell(ends.to()));
        boolean words = !Cells.isNumber(edge.cell(ends.from())) && !Cells.isNumber(edge.cell(ends.to()));
        if (numbers || (words && (from || to))) {
            throw network.refusal(
                    row.line(),
                    Cells.quoted(row.cell(0))
                            + " may be a title or an edge; start it with #, or give it the separator of the other rows");
        }
        return row;
    }

    private boolean isEdge(Row row) {
        String from = row.cell(ends.from());
        String to = row.cell(ends.to());
        boolean numbered =
                network.names().stream().allMatch(name -> Cells.isNumber(name.substring(sourceMark.length())));
        if (EdgeListLayout.isTitle(row, layout.width(), layout.separator())) {
            if (row.cells().size() > 2 && !numbered && row.cells().stream().anyMatch(this::isNode)) {
                return true; // no title, but names with spaces, which are then refused
            }
        } else if (network.names().isEmpty()
                || isNode(from)
                || isNode(to)
                || (numbered && Cells.isNumber(from) && Cells.isNumber(to))) {
            return true;
        } else if (!numbered && EndColumns.paired(row.cells()).isEmpty()) {
            String alone = Cells.quoted(from) + " and " + Cells.quoted(to) + " stand nowhere else";
            if (!columnsStated) {
                throw network.refusal(
                        row.line(),
                        alone
                                + ", so they may be headings or an edge; give network_columns those headings, or the numbers [1 2] if the file has no header");
            }
            network.note("line " + row.line() + " is read as an edge, though " + alone
                    + "; if they are headings, name the columns by them");
            return true;
        }
        network.note("line " + row.line() + " is read as a title or header, not as an edge");
        return false;
    }
}
