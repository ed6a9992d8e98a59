package org.evogames.core.snapshot;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evogames.core.Require;
import org.evogames.core.snapshot.Columns.Column;
import org.jspecify.annotations.Nullable;

/**
 * A run's agents as a table with one row an agent, and the links between them. An experiment writes it to {@code
 * agents.csv} and {@code links.csv}.
 *
 * <pre>{@code
 * AgentTable.of(wealth.length)
 *         .withNumber("wealth", agent -> wealth[agent])
 *         .withLinks(LinkTable.undirected(network::degree, network::neighbour));
 * }</pre>
 *
 * <p>It holds functions and no values, so it costs no memory, and is valid until the run's next step. Each {@code with}
 * method returns a changed copy. A column whose name is taken, by an earlier column or by {@code replicate}, {@code step} or
 * {@code agent}, is headed {@code NAME_trait}.
 */
public final class AgentTable {
    private final int size;
    private final IntPredicate present;
    private final IntFunction<String> names;
    private final Columns columns;
    private final List<LinkTable> links;

    private AgentTable(
            int size, IntPredicate present, IntFunction<String> names, Columns columns, List<LinkTable> links) {
        this.size = size;
        this.present = present;
        this.names = names;
        this.columns = columns;
        this.links = links;
    }

    /**
     * Starts a table with no columns and no links.
     *
     * @param size the number of agents, who are numbered from 0 and named by their numbers
     * @return the table
     */
    public static AgentTable of(int size) {
        Columns none = new Columns("replicate", "step", "agent");
        return new AgentTable(Require.atLeast("agents", size, 0), agent -> true, Integer::toString, none, List.of());
    }

    /**
     * Names the agents. Where a newborn takes the number of a dead agent, the name is what tells the two apart.
     *
     * @param names each agent's name, which no other agent of the run ever has
     * @return the changed table
     */
    public AgentTable withNames(IntFunction<String> names) {
        return new AgentTable(size, present, names, columns, links);
    }

    /**
     * Leaves out the numbers that stand for no agent now, such as those of the dead. No link may lead to one of those.
     *
     * @param present whether a number has a row
     * @return the changed table
     */
    public AgentTable withOnly(IntPredicate present) {
        return new AgentTable(size, present, names, columns, links);
    }

    /**
     * Adds a column of numbers.
     *
     * @param name its heading
     * @param values each agent's value; NaN for none
     * @return the changed table
     */
    public AgentTable withNumber(String name, IntToDoubleFunction values) {
        return with(List.of(numeric(name, values)));
    }

    /**
     * Adds a vector, as the columns {@code NAME_1}, {@code NAME_2} and so on.
     *
     * @param name the vector's name
     * @param length its number of components
     * @param components for each component, counted from 0, each agent's value: {@code k -> agent -> views[agent][k]}
     * @return the changed table
     */
    public AgentTable withNumbers(String name, int length, IntFunction<IntToDoubleFunction> components) {
        return with(IntStream.range(0, length)
                .mapToObj(k -> numeric(name + "_" + (k + 1), components.apply(k)))
                .toList());
    }

    /**
     * Adds a column of text.
     *
     * @param name its heading
     * @param values each agent's text; null or empty for none
     * @return the changed table
     */
    public AgentTable withText(String name, IntFunction<@Nullable String> values) {
        return with(List.of(new Column(name, null, (agent, index) -> values.apply(agent))));
    }

    /**
     * Adds links between the agents. Call it once for each layer of a network that has several.
     *
     * @param layer the links, whose ends are numbered as this table's agents
     * @return the changed table
     */
    public AgentTable withLinks(LinkTable layer) {
        return new AgentTable(
                size,
                present,
                names,
                columns,
                Stream.concat(links.stream(), Stream.of(layer)).toList());
    }

    /** {@return a bound on the agents' numbers, which is how many agents there are unless some are left out} */
    public int size() {
        return size;
    }

    /** {@return the numbers of the agents that have a row, in rising order} */
    public IntStream agents() {
        return IntStream.range(0, size).filter(present);
    }

    /**
     * {@return an agent's name}
     *
     * @param agent its number
     */
    public String name(int agent) {
        return names.apply(agent);
    }

    /** {@return the headings of the columns that were added, in their order} */
    public List<String> columns() {
        return columns.names();
    }

    /**
     * {@return whether a column holds text rather than numbers}
     *
     * @param column its place in {@link #columns()}
     */
    public boolean isText(int column) {
        return columns.get(column).texts() != null;
    }

    /**
     * {@return a cell of a column of numbers; NaN if it is empty}
     *
     * @param column its place in {@link #columns()}
     * @param agent the agent's number
     */
    public double number(int column, int agent) {
        return columns.get(column).number(agent, 0);
    }

    /**
     * {@return a cell of a column of text}
     *
     * @param column its place in {@link #columns()}
     * @param agent the agent's number
     */
    public String text(int column, int agent) {
        return columns.get(column).text(agent, 0);
    }

    /** {@return the links, a table for each layer} */
    public List<LinkTable> links() {
        return links;
    }

    private static Column numeric(String name, IntToDoubleFunction values) {
        return new Column(name, (agent, index) -> values.applyAsDouble(agent), null);
    }

    private AgentTable with(List<Column> more) {
        return new AgentTable(size, present, names, columns.plus(more), links);
    }
}
