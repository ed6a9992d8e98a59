package org.evogames.spatial.internal.formats;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.evogames.core.internal.table.Cells;
import org.evogames.spatial.internal.formats.DlHeader.Format;
import org.evogames.spatial.internal.named.Listing;
import org.evogames.spatial.internal.named.NetworkBuilder;
import org.evogames.spatial.internal.named.NodeNames;

/** Reads UCINET's DL language: whole and half matrices, edge lists and node lists, with one kind of node or two. */
final class DlReader {
    private final WordLines lines;
    private final NetworkBuilder network;
    private final DlHeader header;
    private final Side rows;
    private final Side columns;

    /** The next word of the line, where a matrix is read word by word. */
    private int at;

    /** The nodes of the rows or of the columns, which the edges know by their places after {@code offset}. */
    private final class Side {
        private final int size;
        private final int offset;
        private final List<String> labels = new ArrayList<>();
        private final Map<String, Integer> places = new HashMap<>();

        Side(int size, int offset, List<String> listed) {
            this.size = size;
            this.offset = offset;
            for (String label : listed) {
                int next = offset + labels.size();
                if (labelled(label) != next) {
                    throw network.refusal("the label " + Cells.quoted(label) + " stands twice");
                }
            }
        }

        /** The node that has {@code label} in any case, or else the first that has no label yet. */
        int labelled(String label) {
            return offset
                    + places.computeIfAbsent(Cells.tidy(label).toLowerCase(Locale.ROOT), key -> {
                        if (labels.size() == size) {
                            throw lines.refusal(Cells.quoted(label) + " is a label too many for " + size + " nodes");
                        }
                        labels.add(Cells.tidy(label));
                        return labels.size() - 1;
                    });
        }

        int node(int index, boolean embedded) {
            return embedded && index < lines.size()
                    ? labelled(lines.word(index))
                    : offset + lines.number(index, "a node", 1, size) - 1;
        }

        /** The labels, and for each node that has none the next number that is not a label. */
        List<String> names() {
            List<String> names = new ArrayList<>(labels);
            for (int number = labels.size() + 1; names.size() < size; number++) {
                if (!places.containsKey(Integer.toString(number))) {
                    names.add(Integer.toString(number));
                }
            }
            return names;
        }
    }

    private DlReader(Reader text, NetworkBuilder network) throws IOException {
        this.lines = new WordLines(text, ",=", network);
        this.network = network;
        this.header = new DlHeader(lines);
        List<String> rowLabels = header.labels("row");
        List<String> columnLabels = header.labels("col");
        boolean oneMode = header.rows() == header.columns()
                && header.format() != Format.EDGELIST2
                && header.format() != Format.NODELIST2
                && (!header.countsSidesApart() || (!rowLabels.isEmpty() && rowLabels.equals(columnLabels)));
        this.rows = new Side(header.rows(), 0, oneMode && rowLabels.isEmpty() ? columnLabels : rowLabels);
        this.columns = oneMode ? rows : new Side(header.columns(), header.rows(), columnLabels);
    }

    static Listing read(Reader text, NetworkBuilder network) throws IOException {
        return new DlReader(text, network).read();
    }

    private Listing read() throws IOException {
        network.expectBothWays();
        if (header.format() == Format.UPPERHALF || header.format() == Format.LOWERHALF) {
            network.details().allMutual();
        }
        switch (header.format()) {
            case FULLMATRIX, UPPERHALF, LOWERHALF -> matrices();
            case EDGELIST1, EDGELIST2 -> lists(true);
            case NODELIST1, NODELIST2 -> lists(false);
        }
        List<String> relations = header.labels("matrix");
        (relations.isEmpty() ? NodeNames.numbers(Math.min(header.matrices(), 1000)) : relations)
                .forEach(network::relation);
        network.requireExplained(columns.offset + columns.size, rows.labels.size() + (long) columns.labels.size());
        List<String> names = rows.names();
        if (columns.offset == 0) {
            return network.finish(names, "UCINET DL");
        }
        names.addAll(columns.names());
        return network.finishTwoMode(names, node -> node < rows.size, "row", "column", "UCINET DL");
    }

    private void matrices() throws IOException {
        boolean diagonal = header.hasDiagonal() || columns.offset > 0 || rows.size == 1;
        for (int matrix = 0; matrix < header.matrices(); matrix++) {
            List<Integer> heads = new ArrayList<>();
            while (header.embeds("col") && heads.size() < columns.size) {
                heads.add(columns.labelled(lines.word(nextWord(0))));
            }
            for (int row = 0; row < rows.size; row++) {
                int from = header.embeds("row") ? rows.labelled(lines.word(nextWord(row))) : row;
                int start = header.format() == Format.UPPERHALF ? row : 0;
                int end = header.format() == Format.LOWERHALF ? row + 1 : columns.size;
                for (int column = start; column < end; column++) {
                    if (diagonal || column != row) {
                        lines.cell(nextWord(row), from, heads.isEmpty() ? columns.offset + column : heads.get(column));
                    }
                }
            }
            endRelation(matrix);
        }
        if (at < lines.size() || lines.next()) {
            throw lines.refusal("the matrix has more cells than its size allows");
        }
    }

    /** Gives the edges since the last call to the relation with the given place, from 0. */
    private void endRelation(int place) {
        List<String> labels = header.labels("matrix");
        network.details().relation(place < labels.size() ? labels.get(place) : Integer.toString(place + 1));
    }

    /** Moves to the next word of a matrix, which may run over lines as it likes, and returns its place in the line. */
    private int nextWord(int row) throws IOException {
        if (at == lines.size()) {
            at = 0;
            if (!lines.next()) {
                throw network.refusal("the matrix ends in row " + (row + 1) + " of " + rows.size);
            }
        }
        return at++;
    }

    private void lists(boolean ofEdges) throws IOException {
        int relation = 0;
        for (boolean more = lines.size() > 0 || lines.next(); more; more = lines.next()) {
            if (lines.word(0).equals("!") || lines.word(0).equals("|")) {
                endRelation(relation++);
                continue;
            }
            int from = rows.node(0, header.embeds("row"));
            if (ofEdges && lines.size() > 3) {
                throw lines.refusal("an edge is two nodes and at most a value; put a label with spaces in quotes");
            }
            if (ofEdges && lines.size() == 3) {
                lines.cell(2, from, columns.node(1, header.embeds("col")));
                continue;
            }
            for (int i = 1; i < lines.size(); i++) {
                network.edge(from, columns.node(i, header.embeds("col")), false);
            }
        }
        endRelation(relation);
    }
}
