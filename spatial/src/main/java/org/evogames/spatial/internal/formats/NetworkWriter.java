package org.evogames.spatial.internal.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.evogames.core.internal.table.Separator;
import org.evogames.spatial.Topology;
import org.evogames.spatial.internal.tables.EdgeListReader;

/** Writes a topology as text, each edge once, in the order of its nodes. */
public record NetworkWriter(Topology topology, List<String> names) {

    private interface EdgeSink {
        void accept(int from, int to) throws IOException;
    }

    public void edgeList(Writer out, Separator separator) throws IOException {
        CSVFormat format =
                CSVFormat.DEFAULT.builder().setDelimiter(separator.symbol()).get();
        // Each name is formatted as a first field, which is quoted if it could pass for a comment or is empty.
        List<String> cells = names.stream()
                .map(name -> format.format(EdgeListReader.FORMULA.matcher(name).matches() ? "'" + name : name))
                .toList();
        out.write("source" + separator.symbol() + "target\n");
        eachEdge((from, to) -> out.write(cells.get(from) + separator.symbol() + cells.get(to) + "\n"));
        for (int node = 0; node < topology.size(); node++) {
            if (topology.degree(node) == 0) {
                out.write(cells.get(node) + separator.symbol() + (separator.isSpaces() ? "\"\"\n" : "\n"));
            }
        }
    }

    public void graphMl(Writer out) throws IOException {
        List<String> ids = names.stream().map(NetworkWriter::escaped).toList();
        out.write("""
                <?xml version="1.0" encoding="UTF-8"?>
                <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
                  <graph edgedefault="undirected">
                """);
        for (String id : ids) {
            out.write("    <node id=\"" + id + "\"/>\n");
        }
        eachEdge((from, to) ->
                out.write("    <edge source=\"" + ids.get(from) + "\" target=\"" + ids.get(to) + "\"/>\n"));
        out.write("  </graph>\n</graphml>\n");
    }

    public void gml(Writer out) throws IOException {
        out.write("graph [\n  directed 0\n");
        for (int node = 0; node < topology.size(); node++) {
            out.write("  node [ id " + node + " label \"" + escaped(names.get(node)) + "\" ]\n");
        }
        eachEdge((from, to) -> out.write("  edge [ source " + from + " target " + to + " ]\n"));
        out.write("]\n");
    }

    private void eachEdge(EdgeSink sink) throws IOException {
        int[] around = new int[topology.maxDegree()];
        for (int node = 0; node < topology.size(); node++) {
            int degree = topology.neighbours(node, around);
            for (int i = 0; i < degree; i++) {
                if (node < around[i]) {
                    sink.accept(node, around[i]);
                }
            }
        }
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
