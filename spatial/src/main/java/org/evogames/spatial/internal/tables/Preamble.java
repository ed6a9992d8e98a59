package org.evogames.spatial.internal.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.evogames.core.internal.table.Cells;
import org.evogames.spatial.internal.named.NetworkBuilder;

/**
 * What the comments above an edge list declare, as a header or in the manner of KONECT or SNAP.
 *
 * @param isEdgeList whether they say that the first two columns are the ends of edges
 * @param twoMode whether they say that those columns hold two kinds of node
 * @param symmetric whether they say that the edges are undirected
 * @param edges the rows that KONECT's size line declares, or −1
 * @param sources the nodes that it declares for the first column, which are numbered from 1; or 0
 * @param targets the same for the second column
 * @param nodes the nodes that SNAP's size line declares, whose names it does not give; or −1
 */
record Preamble(
        boolean isEdgeList, boolean twoMode, boolean symmetric, int edges, int sources, int targets, int nodes) {
    private static final Pattern KIND =
            Pattern.compile("(sym|asym|bip)(\\s++\\w*(weighted|positive|signed|dynamic).*)?");
    private static final Pattern SIZE = Pattern.compile("(\\d{1,9})\\s++(\\d{1,9})\\s++(\\d{1,9})");
    private static final Pattern NODES = Pattern.compile("Nodes:\\s*+(\\d{1,9})\\s++Edges:\\s*+\\d++");

    static Preamble of(List<String> comments) {
        Optional<String> kind = first(KIND, comments).map(match -> match.group(1));
        Optional<MatchResult> size = kind.flatMap(known -> first(SIZE, comments));
        IntUnaryOperator declared =
                group -> size.map(match -> Integer.parseInt(match.group(group))).orElse(group == 1 ? -1 : 0);
        return new Preamble(
                kind.isPresent() || comments.stream().anyMatch(Preamble::namesFirstTwoColumns),
                kind.equals(Optional.of("bip")),
                kind.equals(Optional.of("sym")),
                declared.applyAsInt(1),
                declared.applyAsInt(2),
                declared.applyAsInt(3),
                first(NODES, comments)
                        .map(match -> Integer.parseInt(match.group(1)))
                        .orElse(-1));
    }

    private static boolean namesFirstTwoColumns(String comment) {
        return EndColumns.named(List.of(comment.split("[\\s,;|]+", 3)))
                .filter(ends -> ends.last() == 1)
                .isPresent();
    }

    private static Optional<MatchResult> first(Pattern pattern, List<String> comments) {
        return comments.stream()
                .map(pattern::matcher)
                .filter(Matcher::matches)
                .findFirst()
                .map(Matcher::toMatchResult);
    }

    /**
     * Adds the declared nodes that no edge reaches, and warns where the file does not hold what it declares. The names
     * of each column's nodes start with the given marks.
     */
    void complete(String sourceMark, String targetMark, NetworkBuilder network) {
        if (edges >= 0 && edges != network.edgesListed()) {
            network.note("its size line declares " + edges + " edges, but it lists " + network.edgesListed());
        }
        if (nodes >= 0 && nodes != network.names().size()) {
            network.note("it declares " + nodes + " nodes, but its edges name "
                    + network.names().size());
        }
        if (sources + targets == 0) {
            return;
        }
        for (String name : network.names()) {
            boolean source = name.startsWith(sourceMark);
            String number = name.substring(sourceMark.length());
            if (!number.matches("[1-9]\\d{0,8}") || Integer.parseInt(number) > (source ? sources : targets)) {
                network.note("its size line is ignored, since it leaves out the node " + Cells.quoted(number));
                return;
            }
        }
        network.requireExplained(
                sourceMark.equals(targetMark) ? Math.max(sources, targets) : (long) sources + targets, 0);
        IntStream.rangeClosed(1, sources).forEach(number -> network.node(sourceMark + number));
        IntStream.rangeClosed(1, targets).forEach(number -> network.node(targetMark + number));
    }
}
