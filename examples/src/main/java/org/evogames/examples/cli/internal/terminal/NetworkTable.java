package org.evogames.examples.cli.internal.terminal;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evogames.core.InvalidInputException;
import org.evogames.core.internal.Decimals;
import org.evogames.spatial.NetworkMeasures;
import org.evogames.spatial.Topology;
import org.evogames.spatial.WeightedNetwork;
import org.jspecify.annotations.Nullable;

/** The measures of a network, as text or CSV. One that would take more than seconds is left empty, with the reason. */
public final class NetworkTable {
    private static final int EDGES_SHOWN = 5;
    private static final double MOST_SEARCH_STEPS = 5e8;
    private static final double MOST_TRIANGLE_STEPS = 5e9;

    /** From this many nodes on, the critical ratio takes long enough to say so. */
    private static final int SLOW_RATIO = 700;

    /** A value, or NaN and the reason. */
    private record Measure(String name, double value, String reason) {
        Measure(String name, double value) {
            this(name, value, "");
        }

        static Measure within(String name, double steps, double most, DoubleSupplier measure) {
            return steps <= most
                    ? new Measure(name, measure.getAsDouble())
                    : new Measure(
                            name,
                            Double.NaN,
                            "the network is too large to find it in seconds; NetworkMeasures has no limit");
        }
    }

    private final Topology network;

    /** The same network with its weights and directions, if either were kept. */
    private final @Nullable WeightedNetwork weighted;

    public NetworkTable(Topology network) {
        this.network = network;
        this.weighted = null;
    }

    public NetworkTable(WeightedNetwork weighted) {
        this.network = weighted.toTopology();
        this.weighted = weighted;
    }

    public List<String> warnings() {
        return network.warnings();
    }

    public void printCsv(Terminal terminal) {
        List<Measure> measures = Stream.concat(quickMeasures().stream(), Stream.of(ratio(terminal)))
                .toList();
        measures.stream()
                .filter(measure -> !measure.reason.isEmpty())
                .forEach(measure -> terminal.warn(measure.name + " is left empty: " + measure.reason));
        terminal.out().println(measures.stream().map(Measure::name).collect(Collectors.joining(",")));
        terminal.out()
                .println(measures.stream()
                        .map(measure -> Double.isNaN(measure.value) ? "" : Decimals.format(measure.value))
                        .collect(Collectors.joining(",")));
    }

    public void print(Terminal terminal) {
        PrintWriter out = terminal.out();
        network.origin().ifPresent(origin -> out.println("Read " + Terminal.oneLine(origin)));
        out.println();
        out.println(network.maxDegree() == 0 ? "It has no edges." : "First edges, in the order of the nodes:");
        (weighted == null ? firstEdges() : firstLinks(weighted)).print(out, "  ");
        out.println();
        out.println(
                weighted == null
                        ? "Measures:"
                        : weighted.isDirected()
                                ? "Measures, without weights; degrees and paths follow the directions:"
                                : "Measures, without weights:");
        TextTable table = new TextTable();
        quickMeasures().forEach(measure -> table.add(measure.name.replace('_', ' '), text(measure, 6)));
        table.print(out, "  ");
        out.println();
        out.flush();
        Measure ratio = ratio(terminal);
        TextTable.paragraph(out, "", "Critical benefit-to-cost ratio: " + text(ratio, 11));
        if (!Double.isNaN(ratio.value)) {
            String verdict = Double.isInfinite(ratio.value)
                    ? "no benefit favours cooperation"
                    : ratio.value > 0
                            ? "cooperation is favoured when b/c is above it"
                            : "cooperation is never favoured, and spite is when b/c is below it";
            TextTable.paragraph(out, "  ", "Under death-birth, average payoffs and weak selection, " + verdict + ".");
        }
    }

    private TextTable firstEdges() {
        TextTable table = new TextTable();
        int shown = 0;
        for (int node = 0; node < network.size() && shown < EDGES_SHOWN; node++) {
            for (int index = 0; index < network.degree(node) && shown < EDGES_SHOWN; index++) {
                if (network.neighbour(node, index) > node) {
                    table.add(network.name(node), "--", network.name(network.neighbour(node, index)));
                    shown++;
                }
            }
        }
        return table;
    }

    private static TextTable firstLinks(WeightedNetwork links) {
        TextTable table = new TextTable();
        int shown = 0;
        for (int node = 0; node < links.size() && shown < EDGES_SHOWN; node++) {
            for (int index = 0; index < links.degree(node) && shown < EDGES_SHOWN; index++) {
                int other = links.neighbour(node, index);
                if (links.isDirected() || other > node) {
                    table.add(
                            links.name(node),
                            links.isDirected() ? "->" : "--",
                            links.name(other),
                            Decimals.format(links.neighbourWeight(node, index)));
                    shown++;
                }
            }
        }
        return table;
    }

    private <T> T measure(Function<Topology, T> plain, Function<WeightedNetwork, T> kept) {
        return weighted == null ? plain.apply(network) : kept.apply(weighted);
    }

    private List<Measure> quickMeasures() {
        double edges = this.<Long>measure(NetworkMeasures::edges, NetworkMeasures::edges)
                .doubleValue();
        int[] components = NetworkMeasures.componentSizes(network);
        int[] degrees = NetworkMeasures.degreeCounts(network);
        int largest = Arrays.stream(components).max().orElseThrow();
        double triangleSteps = IntStream.range(0, network.size())
                .mapToDouble(node -> IntStream.range(0, network.degree(node))
                        .mapToDouble(index ->
                                Math.min(network.degree(node), network.degree(network.neighbour(node, index))) / 2.0)
                        .sum())
                .sum();
        return List.of(
                new Measure("nodes", network.size()),
                new Measure("edges", edges),
                new Measure(
                        "mean_degree", this.<Double>measure(NetworkMeasures::meanDegree, NetworkMeasures::meanDegree)),
                new Measure(
                        "max_degree",
                        this.<int[]>measure(NetworkMeasures::degreeCounts, NetworkMeasures::degreeCounts).length - 1),
                new Measure("isolated_nodes", degrees[0]),
                new Measure("components", components.length),
                new Measure("largest_component", largest),
                Measure.within(
                        "clustering", triangleSteps, MOST_TRIANGLE_STEPS, () -> NetworkMeasures.clustering(network)),
                edges == 0
                        ? new Measure("path_length", Double.NaN, "no path joins two nodes")
                        : Measure.within(
                                "path_length",
                                largest * edges,
                                MOST_SEARCH_STEPS,
                                () -> measure(NetworkMeasures::pathLength, NetworkMeasures::pathLength)));
    }

    private Measure ratio(Terminal terminal) {
        if (network.size() >= SLOW_RATIO && terminal.interactive()) {
            terminal.err().println("Finding the critical ratio, which may take up to a minute...");
            terminal.err().flush();
        }
        try {
            return new Measure(
                    "critical_ratio",
                    this.<Double>measure(NetworkMeasures::criticalRatio, NetworkMeasures::criticalRatio));
        } catch (InvalidInputException refusal) {
            return new Measure("critical_ratio", Double.NaN, String.valueOf(refusal.getMessage()));
        }
    }

    private static String text(Measure measure, int digits) {
        if (!Double.isFinite(measure.value)) {
            return Double.isNaN(measure.value) ? "none (" + measure.reason + ")" : "infinite";
        }
        MathContext rounding = measure.value % 1 == 0 ? MathContext.UNLIMITED : new MathContext(digits);
        return new BigDecimal(measure.value, rounding).stripTrailingZeros().toPlainString();
    }
}
