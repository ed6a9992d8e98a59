package org.evogames.core.snapshot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.evogames.core.Require;
import org.jspecify.annotations.Nullable;

/** The named columns of an {@link AgentTable} or a {@link LinkTable}. Immutable. */
final class Columns {
    /** One column, which has either numbers or texts. A table of agents passes 0 for the index of a link. */
    record Column(String name, LinkTable.@Nullable Numbers numbers, LinkTable.@Nullable Texts texts) {
        double number(int agent, int index) {
            if (numbers == null) {
                throw new IllegalArgumentException("the column " + name + " holds text, not numbers");
            }
            return numbers.of(agent, index);
        }

        String text(int agent, int index) {
            if (texts == null) {
                throw new IllegalArgumentException("the column " + name + " holds numbers, not text");
            }
            String text = texts.of(agent, index);
            return text == null ? "" : text;
        }
    }

    private final Set<String> taken;
    private final List<Column> columns;

    /** No columns yet. {@code reserved} names those that open each row of the CSV file. */
    Columns(String... reserved) {
        this(Set.of(reserved), List.of());
    }

    private Columns(Set<String> taken, List<Column> columns) {
        this.taken = taken;
        this.columns = columns;
    }

    Columns plus(List<Column> more) {
        Set<String> names = new HashSet<>(taken);
        List<Column> all = new ArrayList<>(columns);
        for (Column column : more) {
            Require.that(!column.name.isBlank(), "column", column.name, "a name");
            String name = column.name;
            while (!names.add(name)) {
                name += "_trait";
            }
            all.add(new Column(name, column.numbers, column.texts));
        }
        return new Columns(names, all);
    }

    Column get(int column) {
        return columns.get(column);
    }

    List<String> names() {
        return columns.stream().map(Column::name).toList();
    }
}
