package org.evogames.core;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.evogames.core.experiment.internal.agents.CsvCells;
import org.evogames.core.internal.Decimals;
import org.evogames.core.internal.Names;
import org.evogames.core.internal.TextFiles;
import org.evogames.core.internal.notation.ValueText;

/** The cells of an {@link AgentsFile}, with each row matched to the agent that it names. */
final class AgentRows {
    private static final long LARGEST = 1L << 30;
    private static final String AGENT = "agent";

    /** One column's cells in the file's order, end to end: a million strings would fill a small heap. */
    @SuppressWarnings("ArrayRecordComponent") // Never shared.
    private record Cells(int place, StringBuilder text, int[] ends) {}

    private final Path file;
    private final IntFunction<String> names;
    private final int[] rowOf;
    private final int[] lineOf;
    private final Map<String, Cells> columns = new LinkedHashMap<>();
    private final Map<String, Integer> numbersByName = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private int nameColumn = -1;
    private int rows;
    private boolean recorded;

    AgentRows(Path file, int agents, IntFunction<String> names) {
        this.file = file;
        this.names = names;
        rowOf = new int[agents];
        lineOf = new int[agents];
        Arrays.fill(rowOf, -1);
        try (Reader text = TextFiles.reader(file, LARGEST, warnings::add);
                CSVParser parser = CSVFormat.DEFAULT.parse(text)) {
            for (CSVRecord record : parser) {
                if (nameColumn < 0) {
                    readHeader(record.toList());
                } else {
                    readRow(record.toList(), (int) parser.getCurrentLineNumber());
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InvalidInputException(file + " cannot be read as a table: " + e.getMessage(), e);
        }
        requireEveryAgent();
        columns.values().removeIf(cells -> cells.text.isEmpty());
    }

    Path file() {
        return file;
    }

    int agents() {
        return rowOf.length;
    }

    /** The columns that hold any value, in their {@linkplain Names#normal normal} spelling. */
    Set<String> headings() {
        return columns.keySet();
    }

    List<String> warnings() {
        return warnings;
    }

    String cell(String column, int agent) {
        Cells cells = Objects.requireNonNull(columns.get(column));
        int row = rowOf[agent];
        return cells.text.substring(row == 0 ? 0 : cells.ends[row - 1], cells.ends[row]);
    }

    /** NaN if the cell holds no finite number. */
    double number(String column, int agent) {
        try {
            return Decimals.parse(cell(column, agent));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    InvalidInputException refusal(int agent, String reason) {
        return atLine(lineOf[agent], reason);
    }

    private void readHeader(List<String> cells) {
        List<String> headings = cells.stream().map(Names::normal).toList();
        nameColumn = headings.lastIndexOf(AGENT);
        if (nameColumn < 0) {
            throw new InvalidInputException(
                    file + " needs a column headed 'agent', with the agents' names, and has only "
                            + ValueText.brief(String.join(", ", cells)));
        }
        // In a recorded table the swept parameters come first. They describe the run, and one may be named like a
        // trait.
        recorded = headings.subList(Math.max(0, nameColumn - 2), nameColumn).equals(List.of("replicate", "step"));
        for (int place = recorded ? nameColumn : 0; place < headings.size(); place++) {
            String heading = headings.get(place);
            if (place != nameColumn
                    && !heading.isEmpty()
                    && columns.put(heading, new Cells(place, new StringBuilder(), new int[agents()])) != null) {
                throw new InvalidInputException(file + " has two columns headed '" + heading + "'");
            }
        }
    }

    private void readRow(List<String> cells, int line) {
        String name = nameColumn < cells.size() ? cells.get(nameColumn) : "";
        int agent = numberOf(name);
        if (agent < 0) {
            throw atLine(
                    line,
                    (name.isBlank()
                                    ? "the agent has no name"
                                    : "the model has no agent '" + ValueText.brief(name) + "'")
                            + "; its " + agents() + " agents are " + some(IntStream.range(0, agents())));
        }
        if (rowOf[agent] >= 0) {
            throw atLine(
                    line,
                    "the agent '" + ValueText.brief(name) + "' is on line " + lineOf[agent] + " too"
                            + (recorded ? ": keep the rows of one run and one step" : ""));
        }
        lineOf[agent] = line;
        rowOf[agent] = rows;
        for (Cells column : columns.values()) {
            column.text.append(
                    column.place < cells.size() ? cells.get(column.place).strip() : "");
            column.ends[rows] = column.text.length();
        }
        rows++;
    }

    /** The agent whose name a cell holds, or -1. Most files list the agents in order, and then need no index of names. */
    private int numberOf(String cell) {
        String name = CsvCells.unguarded(cell);
        if (rows < agents() && names.apply(rows).equals(name)) {
            return rows;
        }
        if (numbersByName.isEmpty()) {
            IntStream.range(0, agents()).forEach(agent -> numbersByName.put(names.apply(agent), agent));
            IntStream.range(0, agents())
                    .forEach(agent ->
                            numbersByName.putIfAbsent(names.apply(agent).strip(), agent));
        }
        // pandas and NumPy write the name 7 as 7.0 once its column has held a fraction or a gap.
        for (String form : List.of(name, cell, name.strip(), name.strip().replaceFirst("^(\\d+)[.,]0+$", "$1"))) {
            Integer agent = numbersByName.get(form);
            if (agent != null) {
                return agent;
            }
        }
        return -1;
    }

    private void requireEveryAgent() {
        int missing = agents() - rows;
        if (missing > 0) {
            throw new InvalidInputException(
                    file + " ends after line " + IntStream.of(lineOf).max().orElse(1)
                            + " with no row for " + missing + " of the model's " + agents() + " agents: "
                            + some(IntStream.range(0, agents()).filter(agent -> rowOf[agent] < 0)));
        }
    }

    private String some(IntStream agents) {
        List<String> first = agents.limit(4)
                .mapToObj(agent -> "'" + ValueText.brief(names.apply(agent)) + "'")
                .toList();
        return first.size() < 4 ? String.join(", ", first) : String.join(", ", first.subList(0, 3)) + " and so on";
    }

    private InvalidInputException atLine(int line, String reason) {
        return new InvalidInputException(file + ", line " + line + ": " + reason);
    }
}
