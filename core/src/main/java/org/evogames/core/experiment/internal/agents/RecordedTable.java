package org.evogames.core.experiment.internal.agents;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.evogames.core.experiment.internal.journal.StoredRun;
import org.evogames.core.experiment.internal.journal.TableBlock;
import org.evogames.core.experiment.internal.plan.RecordedTables;

/**
 * Writes the rows of {@code agents.csv} or {@code links.csv} from the journal. Points, steps and layers may differ in their
 * columns: the file has those of all together, and a row leaves the others empty.
 */
public final class RecordedTable {
    private final TableBlock.Kind kind;
    private final List<String> columns;

    /** For each header of a block, where each of the file's columns stands in it, or -1. */
    private final Map<String, int[]> places = new HashMap<>();

    /** The table of this {@code name}, with the columns that the {@code runs} have. */
    public RecordedTable(String name, Stream<StoredRun> runs) {
        boolean agents = name.equals(RecordedTables.AGENTS);
        kind = agents ? TableBlock.Kind.AGENTS : TableBlock.Kind.LINKS;
        columns = new ArrayList<>(List.of((agents ? RowText.AGENT : RowText.LINK).split(",")));
        Map<String, List<String>> headers = new HashMap<>();
        runs.forEachOrdered(
                run -> blocks(run).forEachOrdered(block -> headers.computeIfAbsent(block.header(), this::include)));
        headers.forEach((header, names) ->
                places.put(header, columns.stream().mapToInt(names::indexOf).toArray()));
    }

    /** The headings that follow {@code replicate} and {@code step}, each as a CSV cell. */
    public List<String> columns() {
        return columns;
    }

    /** Writes the rows of one run. {@code opening} holds the cells of its point, each with its comma. */
    public void write(StoredRun run, String opening, Writer out) throws IOException {
        List<String> cells = new ArrayList<>();
        for (Iterator<TableBlock> blocks = blocks(run).iterator(); blocks.hasNext(); ) {
            TableBlock block = blocks.next();
            String start = opening + run.replicate() + "," + block.step();
            int[] order = Objects.requireNonNull(places.get(block.header()));
            String rows = block.rows();
            StringBuilder text = new StringBuilder();
            for (int at = 0; at < rows.length(); ) {
                at = split(rows, at, cells);
                text.append(start);
                for (int place : order) {
                    text.append(',').append(place < 0 ? "" : cells.get(place));
                }
                out.append(text.append('\n'));
                text.setLength(0);
            }
        }
    }

    private Stream<TableBlock> blocks(StoredRun run) {
        boolean lastIsPartial =
                run.failed() && run.tables().anyMatch(block -> block.kind() == TableBlock.Kind.WITHDRAWN);
        return run.tables()
                .filter(block -> block.kind() == kind
                        && !(lastIsPartial && block.step() == run.outcome().steps()));
    }

    /** Adds each new column of a header after the one that it follows there, so that a vector's columns stay together. */
    private List<String> include(String header) {
        List<String> names = new ArrayList<>();
        split(header, 0, names);
        int after = -1;
        for (String name : names) {
            if (!columns.contains(name)) {
                columns.add(after + 1, name);
            }
            after = columns.indexOf(name);
        }
        return names;
    }

    /** Puts the cells of the row at {@code start} into {@code cells} as they are written, and returns the next row's start. */
    private static int split(String rows, int start, List<String> cells) {
        cells.clear();
        boolean quoted = false;
        for (int from = start, at = start; ; at++) {
            char next = rows.charAt(at);
            quoted ^= next == '"';
            if (!quoted && (next == ',' || next == '\n')) {
                cells.add(rows.substring(from, at));
                from = at + 1;
                if (next == '\n') {
                    return from;
                }
            }
        }
    }
}
