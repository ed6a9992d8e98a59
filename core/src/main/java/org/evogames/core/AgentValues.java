package org.evogames.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.evogames.core.internal.Names;
import org.evogames.core.snapshot.AgentTable;

/**
 * One column of a table of agents, or the columns of one vector, in the forms that {@link Measures} take.
 *
 * @param columns their places in the table
 */
record AgentValues(AgentTable table, String name, List<Integer> columns) {
    static AgentValues of(Run run, String name) {
        AgentTable table = run.agentTable()
                .orElseThrow(() ->
                        new InvalidInputException("cannot measure " + name + ": the run offers no table of agents"));
        List<String> headings = table.columns();
        if (headings.contains(name)) {
            return new AgentValues(table, name, List.of(headings.indexOf(name)));
        }
        List<Integer> components = IntStream.iterate(1, k -> k + 1)
                .map(k -> headings.indexOf(name + "_" + k))
                .takeWhile(column -> column >= 0)
                .boxed()
                .toList();
        if (components.isEmpty()) {
            throw new InvalidInputException(Names.unknown("column of the agents", name, headings));
        }
        return new AgentValues(table, name, components);
    }

    boolean isVector() {
        return columns.size() > 1;
    }

    /** The value of each agent by its number; NaN where there is no agent. */
    double[] numbers() {
        Require.that(!isVector(), "column", name, "one component of that vector, such as " + name + "_1");
        int column = columns.get(0);
        Require.that(!table.isText(column), "column", name, "one of numbers");
        double[] values = new double[table.size()];
        Arrays.fill(values, Double.NaN);
        table.agents().forEach(agent -> values[agent] = table.number(column, agent));
        return values;
    }

    double[][] vectors() {
        return table.agents()
                .mapToObj(agent -> columns.stream()
                        .mapToDouble(column -> table.number(column, agent))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The kind of each agent by its number, from 0 in the order of first appearance; -1 for no agent or an empty cell. */
    int[] kinds() {
        int[] kinds = new int[table.size()];
        Arrays.fill(kinds, -1);
        Map<List<Object>, Integer> known = new HashMap<>();
        table.agents().forEach(agent -> {
            List<Object> cells = new ArrayList<>(columns.size());
            for (int column : columns) {
                // Adding 0 makes -0 and 0 one kind.
                cells.add(table.isText(column) ? table.text(column, agent) : table.number(column, agent) + 0.0);
            }
            if (!cells.contains("") && !cells.contains(Double.NaN)) {
                kinds[agent] = known.computeIfAbsent(cells, unseen -> known.size());
            }
        });
        return kinds;
    }

    /** The number of agents of each kind. */
    double[] counts() {
        return Measures.counts(
                IntStream.of(kinds()).filter(kind -> kind >= 0).asDoubleStream().toArray());
    }
}
