package org.evogames.core.experiment.internal.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.evogames.core.ModelFamily;
import org.evogames.core.Parameter;
import org.evogames.core.Point;
import org.evogames.core.internal.Decimals;
import org.evogames.core.internal.FileNames;
import org.evogames.core.internal.Names;
import org.evogames.core.internal.point.FamilyParameters;
import org.evogames.core.internal.point.InputFiles;
import org.evogames.core.internal.table.Cells;
import org.evogames.core.internal.table.HeadedRow;
import org.evogames.core.internal.table.HeadedTable;

/** Reads a design: a {@link HeadedTable} whose header names parameters, and each of whose rows is a point. */
public final class DesignFile {
    private static final long LARGEST = 256L << 20;

    private final ModelFamily family;
    private final Path file;

    /** The parameter of each column that has a heading, in the order of the columns. */
    private final Map<Integer, Parameter<?>> columns = new TreeMap<>();

    private final Map<List<String>, List<String>> nameLists = new HashMap<>();
    private long blanks;

    private DesignFile(ModelFamily family, Path file, HeadedTable table) {
        this.family = family;
        this.file = file;
        table.requireKnownHeadings();
        FamilyParameters.of(family).stream()
                .filter(parameter -> table.has(parameter.name()))
                .forEach(parameter -> columns.put(table.column(parameter.name()), parameter));
    }

    /** The rows in order, each with its values in the order of the columns and as results spell them. */
    public static List<Map<String, String>> read(ModelFamily family, Path file, Consumer<String> warnings) {
        List<String> names =
                FamilyParameters.of(family).stream().map(Parameter::name).toList();
        try (HeadedTable table = HeadedTable.open(file, LARGEST, "parameter", names, warnings)) {
            DesignFile design = new DesignFile(family, file, table);
            List<Map<String, String>> points = new ArrayList<>();
            table.forEach(row -> {
                points.add(design.point(row));
                Sweep.requireFewEnough(points.size());
            });
            if (design.blanks > 0) {
                warnings.accept(file + " has no value in " + design.blanks
                        + " of its cells: there a parameter keeps the value given elsewhere, or its default");
            }
            return points;
        }
    }

    private Map<String, String> point(HeadedRow row) {
        Map<String, String> given = new LinkedHashMap<>();
        columns.forEach((column, parameter) -> {
            if (row.isMissing(column) && !isChoice(parameter, row.text(column))) {
                blanks++;
            } else {
                given.put(parameter.name(), value(parameter, row, column));
            }
        });
        Map<String, String> spelt = Point.of(family, given).values();
        List<String> names = nameLists.computeIfAbsent(List.copyOf(given.keySet()), Function.identity());
        return new CompactValues(names, names.stream().map(spelt::get).toList(), true);
    }

    /** Whether {@code cell} is one of the parameter's own words, as "null" may be. */
    private static boolean isChoice(Parameter<?> parameter, String cell) {
        return parameter.choices().contains(Names.normal(cell));
    }

    /** A cell as the command line would have it. What is not of the parameter's kind is left for it to refuse. */
    private String value(Parameter<?> parameter, HeadedRow row, int column) {
        String cell = row.text(column);
        if (InputFiles.isPath(parameter, cell)) {
            return file.resolveSibling(FileNames.path(cell)).toString();
        }
        return switch (parameter.kind()) {
            case NUMBER -> row.isNumber(column) ? Decimals.format(row.number(column)) : cell;
            case INTEGER -> row.isNumber(column) ? Long.toString(row.wholeNumber(column)) : cell;
            case FLAG -> Cells.flag(cell).map(String::valueOf).orElse(cell);
            default -> cell;
        };
    }
}
