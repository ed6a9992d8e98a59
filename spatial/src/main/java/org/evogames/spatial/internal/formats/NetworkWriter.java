package org.evogames.spatial.internal.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.evogames.core.internal.Decimals;
import org.evogames.core.internal.table.Separator;
import org.evogames.spatial.Topology;
import org.evogames.spatial.WeightedNetwork;
import org.evogames.spatial.internal.named.NodeNames;
import org.evogames.spatial.internal.tables.EdgeListReader;
import org.jspecify.annotations.Nullable;

/** Writes a topology or a weighted network as text, in the order of its nodes. An undirected link is written once. */
public final class NetworkWriter {
    private final Topology topology;
    private final @Nullable WeightedNetwork weighted;
    private final boolean directed;
    private final List<String> names;

    private interface EdgeSink {
        /** Takes an edge, whose weight is empty in a topology. */
        void accept(int from, int to, String weight) throws IOException;
    }

    /** A writer of {@code topology}, or of the {@code weighted} network that has that topology. */
    public NetworkWriter(Topology topology, @Nullable WeightedNetwork weighted) {
        this.topology = topology;
        this.weighted = weighted;
        this.directed = weighted != null && weighted.isDirected();
        this.names = NodeNames.of(topology);
    }

    public List<String> names() {
        return names;
    }

    public void edgeList(Writer out, Separator separator) throws IOException {
        CSVFormat format =
                CSVFormat.DEFAULT.builder().setDelimiter(separator.symbol()).get();
        // Each name is formatted as a first field, which is quoted if it could pass for a comment or is empty.
        List<String> cells = names.stream()
                .map(name -> format.format(EdgeListReader.FORMULA.matcher(name).matches() ? "'" + name : name))
                .toList();
        String gap = String.valueOf(separator.symbol());
        String type = directed ? "Directed" : "Undirected"; // as Gephi writes and reads it
        out.write("source" + gap + "target" + (weighted == null ? "" : gap + "weight" + gap + "type") + "\n");
        eachEdge((from, to, weight) -> out.write(
                cells.get(from) + gap + cells.get(to) + (weight.isEmpty() ? "" : gap + weight + gap + type) + "\n"));
        for (int node = 0; node < topology.size(); node++) {
            if (topology.degree(node) == 0) {
                out.write(cells.get(node) + (separator.isSpaces() ? gap + "\"\"" : gap).repeat(weighted == null ? 1 : 3)
                        + "\n");
            }
        }
    }

    public void graphMl(Writer out) throws IOException {
        List<String> ids = names.stream().map(NetworkWriter::escaped).toList();
        out.write("""
                <?xml version="1.0" encoding="UTF-8"?>
                <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
                """);
        if (weighted != null) {
            out.write("  <key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>\n");
        }
        out.write("  <graph edgedefault=\"" + (directed ? "directed" : "undirected") + "\">\n");
        for (String id : ids) {
            out.write("    <node id=\"" + id + "\"/>\n");
        }
        eachEdge((from, to, weight) -> out.write("    <edge source=\"" + ids.get(from) + "\" target=\"" + ids.get(to)
                + (weight.isEmpty() ? "\"/>\n" : "\"><data key=\"weight\">" + weight + "</data></edge>\n")));
        out.write("  </graph>\n</graphml>\n");
    }

    public void gml(Writer out) throws IOException {
        out.write("graph [\n  directed " + (directed ? 1 : 0) + "\n");
        for (int node = 0; node < topology.size(); node++) {
            out.write("  node [ id " + node + " label \"" + escaped(names.get(node)) + "\" ]\n");
        }
        eachEdge((from, to, weight) -> out.write(
                "  edge [ source " + from + " target " + to + (weight.isEmpty() ? "" : " weight " + weight) + " ]\n"));
        out.write("]\n");
    }

    private void eachEdge(EdgeSink sink) throws IOException {
        int[] around = new int[topology.maxDegree()];
        for (int node = 0; node < topology.size(); node++) {
            int degree = topology.neighbours(node, around);
            for (int i = 0; i < degree; i++) {
                if (directed || node < around[i]) {
                    double weight = weighted == null ? 1 : weighted.weightBetween(node, around[i]);
                    if (weight != 0) {
                        sink.accept(node, around[i], weighted == null ? "" : text(weight));
                    }
                }
            }
        }
    }

    /** A weight in a form that leaves no doubt: GML needs a point before an exponent, and 1.234 could be thousands. */
    private static String text(double weight) {
        String text = Decimals.format(weight).replaceFirst("^(-?\\d++)([eE])", "$1.0$2");
        return text.matches("-?[1-9]\\d{0,2}\\.\\d{3}") ? text + "0" : text;
    }

    /** Plain ASCII with numbered character references, which XML and GML share. */
    private static String escaped(String name) {
        StringBuilder text = new StringBuilder();
        name.codePoints()
                .forEach(c -> text.append(
                        c < ' ' || c > '~' || "&\"<>\\".indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(c)));
        return text.toString();
    }
}
