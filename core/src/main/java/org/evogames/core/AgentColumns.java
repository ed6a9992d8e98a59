package org.evogames.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evogames.core.internal.Names;
import org.evogames.core.internal.notation.ValueText;

/**
 * The columns of an {@link AgentsFile}, as arrays by the agents' numbers. A model asks for each column that it can start
 * from, and gets nothing if the file lacks that column or has only empty cells in it. Letter case does not matter in a
 * heading. A cell that does not fit is refused with its line.
 */
public final class AgentColumns {
    /** R and spreadsheets keep 15 digits, which can carry a value that was recorded at a bound just past it. */
    private static final double ROUNDING = 1e-14;

    final AgentRows rows;
    private final Set<String> asked = new LinkedHashSet<>();
    private final Set<String> taken = new LinkedHashSet<>();
    private final Set<String> derived = new HashSet<>(Set.of("payoff", "degree"));

    AgentColumns(AgentRows rows) {
        this.rows = rows;
    }

    /**
     * Takes a column of finite numbers.
     *
     * @param name its heading
     * @param min the least value that is allowed, or minus infinity
     * @param max the greatest, or infinity
     * @return each agent's value, if the file has the column
     * @throws InvalidInputException if a cell is empty, no number or out of range
     */
    public Optional<double[]> numbers(String name, double min, double max) {
        String allowed = Double.isFinite(min) && Double.isFinite(max)
                ? "a number from " + ValueText.brief(min) + " to " + ValueText.brief(max)
                : "a finite number" + (Double.isFinite(min) ? " of at least " + ValueText.brief(min) : "")
                        + (Double.isFinite(max) ? " of at most " + ValueText.brief(max) : "");
        return take(name).map(column -> inRange(column, false, min, max, allowed));
    }

    /**
     * Takes a column of whole numbers, which may be written as {@code 2.0}.
     *
     * @param name its heading
     * @param min the least value that is allowed
     * @param max the greatest
     * @return each agent's value, if the file has the column
     * @throws InvalidInputException if a cell is empty, no whole number or out of range
     */
    public Optional<int[]> integers(String name, int min, int max) {
        String allowed = "a whole number from " + min + " to " + max;
        return take(name)
                .map(column -> Arrays.stream(inRange(column, true, min, max, allowed))
                        .mapToInt(value -> (int) value)
                        .toArray());
    }

    /**
     * Takes a column in which each cell is one of some labels, in any letter case, or a label's number counted from 1.
     *
     * @param name its heading
     * @param labels the labels
     * @return the place of each agent's label, counted from 0, if the file has the column
     * @throws InvalidInputException if a cell is neither
     */
    public Optional<int[]> choices(String name, List<String> labels) {
        String allowed =
                "one of " + ValueText.brief(String.join(", ", labels)) + ", or a number from 1 to " + labels.size();
        Map<String, Integer> places = new HashMap<>();
        // Later entries win: a label as it is spelt comes first, then in another case, and then a number.
        IntStream.range(0, labels.size()).forEach(i -> places.put(Integer.toString(i + 1), i));
        IntStream.range(0, labels.size()).forEach(i -> places.put(Names.normal(labels.get(i)), i));
        IntStream.range(0, labels.size()).forEach(i -> places.put(labels.get(i), i));
        return take(name).map(column -> {
            List<String> cells = rows.texts(column);
            return agents().map(agent -> {
                        String cell = cells.get(agent);
                        return Stream.of(cell, Names.normal(cell), cell.replaceFirst("[.,]0$", ""))
                                .map(places::get)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElseThrow(() -> misfit(column, agent, allowed));
                    })
                    .toArray();
        });
    }

    /**
     * Takes a column of any text, in which cells may be empty.
     *
     * @param name its heading
     * @return each agent's text, if the file has the column
     */
    public Optional<List<String>> texts(String name) {
        return take(name).map(rows::texts);
    }

    /**
     * Names columns that the model records but works out for itself, so that a file which has them gets no warning,
     * unless it has nothing else. {@code payoff} and {@code degree} always count as such.
     *
     * @param names their headings
     */
    public void passOver(String... names) {
        Stream.of(names).map(Names::normal).forEach(derived::add);
    }

    /**
     * Words a model's own objection to one agent's row.
     *
     * @param agent the agent's number
     * @param reason what is wrong
     * @return the exception to throw, whose message has the file and the line
     */
    public InvalidInputException refusal(int agent, String reason) {
        return rows.refusal(agent, reason);
    }

    /** The number of agents, and the columns that were taken. */
    @Override
    public String toString() {
        return rows.agents() + " agents, with " + (taken.isEmpty() ? "no values" : brief(taken));
    }

    /** A warning, if there are columns of which the model knows nothing. */
    Optional<String> unused() {
        List<String> others = new ArrayList<>(rows.headings());
        others.removeIf(heading -> taken.contains(heading) || (derived.contains(heading) && !taken.isEmpty()));
        return others.isEmpty()
                ? Optional.empty()
                : Optional.of(rows.file() + ": the column" + (others.size() == 1 ? " " : "s ") + brief(others)
                        + (others.size() == 1 ? " has" : " have") + " no effect, since this model takes "
                        + (asked.isEmpty() ? "none" : "only " + brief(asked)));
    }

    private Optional<String> take(String name) {
        asked.add(name);
        Optional<String> column =
                Optional.of(Names.normal(name).replace(' ', '_')).filter(rows::offers);
        column.ifPresent(taken::add);
        return column;
    }

    private IntStream agents() {
        return IntStream.range(0, rows.agents());
    }

    private double[] inRange(String column, boolean whole, double min, double max, String allowed) {
        double[] values = rows.numbers(column, whole);
        for (int agent = 0; agent < values.length; agent++) {
            double value = Math.max(min, Math.min(max, values[agent]));
            if (!(Math.abs(value - values[agent]) <= ROUNDING * Math.abs(value))
                    || (whole && value != Math.rint(value))) {
                throw misfit(column, agent, allowed);
            }
            values[agent] = value;
        }
        return values;
    }

    private InvalidInputException misfit(String column, int agent, String allowed) {
        String cell = rows.texts(column).get(agent);
        return refusal(
                agent,
                (cell.isEmpty() ? column + " is empty" : column + "=" + ValueText.brief(cell) + " is not allowed")
                        + ": it must be " + allowed);
    }

    private static String brief(Iterable<String> names) {
        return ValueText.brief(String.join(", ", names));
    }
}
