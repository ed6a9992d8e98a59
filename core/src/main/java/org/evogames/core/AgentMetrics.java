package org.evogames.core;

import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.evogames.core.snapshot.LinkTable;

/**
 * {@link Measures} of one column of a run's {@linkplain Run#agentTable() table of agents}, as metrics of any model.
 *
 * <pre>{@code
 * model.withMetrics(List.of(AgentMetrics.gini("payoff"), AgentMetrics.shannon("strategy")));
 * }</pre>
 *
 * <p>A column is named as in {@code agents.csv}. Where a method says so, it also takes the name of a vector, whose columns
 * are {@code NAME_1}, {@code NAME_2} and so on. Agents with an empty cell are left out. Reading a metric takes a pass over
 * the agents or their links, and throws an {@link InvalidInputException} if the run has no such column.
 */
public final class AgentMetrics {
    private AgentMetrics() {}

    /**
     * The {@linkplain Measures#gini Gini coefficient}.
     *
     * @param <R> the type of run
     * @param column a column of numbers
     * @return the metric {@code gini_COLUMN}
     */
    public static <R extends Run> Metric<R> gini(String column) {
        return metric("gini", column, values -> Measures.gini(values.numbers()));
    }

    /**
     * {@linkplain Measures#shannon Shannon's entropy}, where agents with equal values are one kind.
     *
     * @param <R> the type of run
     * @param column any column, or a vector
     * @return the metric {@code shannon_COLUMN}
     */
    public static <R extends Run> Metric<R> shannon(String column) {
        return metric("shannon", column, values -> Measures.shannon(values.counts()));
    }

    /**
     * {@linkplain Measures#simpson Simpson's diversity}, where agents with equal values are one kind.
     *
     * @param <R> the type of run
     * @param column any column, or a vector
     * @return the metric {@code simpson_COLUMN}
     */
    public static <R extends Run> Metric<R> simpson(String column) {
        return metric("simpson", column, values -> Measures.simpson(values.counts()));
    }

    /**
     * The {@linkplain Measures#polarisation(double...) polarisation}.
     *
     * @param <R> the type of run
     * @param column a column of numbers, or a vector, which takes a pass over all pairs of agents
     * @return the metric {@code polarisation_COLUMN}
     */
    public static <R extends Run> Metric<R> polarisation(String column) {
        return metric(
                "polarisation",
                column,
                values -> values.isVector()
                        ? Measures.polarisation(values.vectors())
                        : Measures.polarisation(values.numbers()));
    }

    /**
     * The {@linkplain Measures#assortativity assortativity of a number} along all the run's links.
     *
     * @param <R> the type of run
     * @param column a column of numbers
     * @return the metric {@code assortativity_COLUMN}
     */
    public static <R extends Run> Metric<R> assortativity(String column) {
        return metric("assortativity", column, values -> Measures.assortativity(values.numbers(), links(values)));
    }

    /**
     * The {@linkplain Measures#categoricalAssortativity assortativity of categories} along all the run's links, where agents
     * with equal values are one category. This is the one for {@code strategy}, whose numbers have no order.
     *
     * @param <R> the type of run
     * @param column any column, or a vector
     * @return the metric {@code categorical_assortativity_COLUMN}
     */
    public static <R extends Run> Metric<R> categoricalAssortativity(String column) {
        return metric(
                "categorical_assortativity",
                column,
                values -> Measures.categoricalAssortativity(values.kinds(), links(values)));
    }

    private static LinkTable[] links(AgentValues values) {
        return values.table().links().toArray(LinkTable[]::new);
    }

    private static <R extends Run> Metric<R> metric(
            String measure, String column, ToDoubleFunction<AgentValues> reading) {
        String name = measure + "_" + column.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "_");
        return new Metric<>(name, run -> reading.applyAsDouble(AgentValues.of(run, column)));
    }
}
