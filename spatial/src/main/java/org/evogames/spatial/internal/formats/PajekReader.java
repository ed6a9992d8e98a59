package org.evogames.spatial.internal.formats;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evogames.core.internal.table.Cells;
import org.evogames.spatial.internal.named.Listing;
import org.evogames.spatial.internal.named.NetworkBuilder;
import org.evogames.spatial.internal.named.NodeNames;

/** Reads a Pajek network, in all its ways of listing ties. Of a project, the partitions and vectors are attributes of the nodes. */
final class PajekReader {
    private static final Set<String> OTHER_OBJECTS =
            Set.of("*partition", "*vector", "*permutation", "*cluster", "*hierarchy");
    private static final Set<String> DRAWING = Set.of(
            "w", "c", "p", "s", "a", "ap", "l", "lp", "lr", "lphi", "lc", "la", "fos", "font", "h1", "h2", "a1", "a2",
            "k1", "k2");
    private static final Pattern RELATION = Pattern.compile("[^:]*+: *+(\\d++)(.*)");
    private static final int MOST_RELATIONS = 100;

    private final WordLines lines;
    private final NetworkBuilder network;

    /** Nodes are held by number, and only those that have a label of their own take room before the end. */
    private final List<String> labels = new ArrayList<>();

    private final IntStream.Builder labelled = IntStream.builder();

    /** The name of each relation by its number, and the numbers of those that have a tie. */
    private final Map<String, String> relationNames = new HashMap<>();

    private final Set<String> relations = new LinkedHashSet<>();
    private String relation = "";
    private String section = "";
    private boolean inOtherObject;
    private int size = -1;

    /** The nodes of the first kind in a two-mode network, and otherwise 0. */
    private int firstMode;

    /** The name of the partition or vector that is being read, or else empty, and the number of its values so far. */
    private String attribute = "";

    private int valuesRead;
    private long cells;

    private PajekReader(Reader text, NetworkBuilder network) {
        this.lines = new WordLines(text, network);
        this.network = network;
    }

    static Listing read(Reader text, NetworkBuilder network) throws IOException {
        return new PajekReader(text, network).read();
    }

    private Listing read() throws IOException {
        while (lines.next()) {
            if (lines.word(0).startsWith("*")) {
                startSection(lines.word(0).toLowerCase(Locale.ROOT).replaceFirst(":.*", ""));
            } else if (!inOtherObject) {
                int before = network.edgesListed();
                row();
                String number = lines.word(0).endsWith(":") ? lines.word(0).replace(":", "") : relation;
                if (network.edgesListed() > before && relations.size() < MOST_RELATIONS) {
                    relations.add(number);
                }
                network.details().relation(relationNames.getOrDefault(number, number));
            } else if (!attribute.isEmpty()) {
                for (int i = 0; i < lines.size() && valuesRead < size; i++) {
                    network.details().attribute(valuesRead++, attribute, lines.word(i));
                }
            }
        }
        endSection();
        if (size < 0) {
            throw network.refusal("this Pajek file has no network, which would start with *Vertices");
        }
        relations.forEach(number ->
                network.relation(relationNames.getOrDefault(number, number.isEmpty() ? "unnumbered" : number)));
        network.requireExplained(size, labels.size());
        List<String> names = names();
        return firstMode > 0
                ? network.finish(names, "a two-mode Pajek network").twoMode(names, node -> node < firstMode)
                : network.finish(names, "Pajek");
    }

    private void startSection(String next) {
        endSection();
        inOtherObject = OTHER_OBJECTS.contains(next) || (inOtherObject && !next.equals("*network"));
        section = inOtherObject ? "" : next;
        if (next.equals("*partition") || next.equals("*vector")) {
            String name = IntStream.range(1, lines.size()).mapToObj(lines::word).collect(Collectors.joining(" "));
            attribute = name.isEmpty() ? next.substring(1) : name;
            valuesRead = 0;
        } else if (!next.equals("*vertices") || !lines.word(1).equals(Integer.toString(size))) {
            attribute = "";
        }
        switch (section) {
            case "", "*network", "*description" -> {}
            case "*vertices" -> {
                if (size >= 0) {
                    throw lines.refusal("a second network starts here; keep one network in a file");
                }
                size = lines.number(1, "a number of vertices", 0, Integer.MAX_VALUE);
                firstMode = Cells.isWholeNumber(lines.word(2)) ? lines.number(2, "a first mode", 0, size) : 0;
            }
            case "*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix" -> {
                if (size < 0) {
                    throw lines.refusal("*Vertices and their number must come before any ties");
                }
                startRelation();
            }
            default -> throw lines.refusal("Pajek's " + Cells.quoted(lines.word(0)) + " is not read");
        }
    }

    /** Reads the number and name in a line such as {@code *Arcs :2 "dislikes"}. */
    private void startRelation() {
        Matcher heading = RELATION.matcher(
                IntStream.range(0, lines.size()).mapToObj(lines::word).collect(Collectors.joining(" ")));
        relation = heading.matches() ? heading.group(1) : "";
        if (!relation.isEmpty() && !heading.group(2).isBlank()) {
            relationNames.put(relation, Entities.decode(heading.group(2).strip()));
        }
    }

    private void endSection() {
        if (section.equals("*matrix") && cells != cellsExpected()) {
            throw lines.refusal("the matrix ends after " + cells + " of its " + cellsExpected() + " cells");
        }
        cells = 0;
    }

    private long cellsExpected() {
        return (long) (firstMode > 0 ? firstMode : size) * (size - firstMode);
    }

    private void row() {
        switch (section) {
            case "*vertices" -> {
                labelled.add(vertex(lines.word(0)));
                labels.add(Cells.tidy(Entities.decode(lines.word(1))));
            }
            case "*edges", "*arcs" -> {
                int first = lines.word(0).endsWith(":") ? 1 : 0; // the number of a relation
                network.edge(vertex(lines.word(first)), vertex(lines.word(first + 1)), section.equals("*arcs"));
                network.details().mutualIf(section.equals("*edges"));
                // An edge weighs 1 unless it says otherwise, and how it is drawn may follow at once.
                if (lines.size() > first + 2
                        && !DRAWING.contains(lines.word(first + 2).toLowerCase(Locale.ROOT))) {
                    lines.weight(first + 2);
                }
                if (Cells.isNumber(lines.word(first + 2))) {
                    network.weight(lines.word(first + 2));
                }
            }
            case "*edgeslist", "*arcslist" -> {
                int from = vertex(lines.word(0));
                for (int i = 1; i < lines.size(); i++) {
                    String word = lines.word(i); // a minus makes the tie negative
                    network.edge(
                            from, vertex(word.startsWith("-") ? word.substring(1) : word), section.equals("*arcslist"));
                    network.details().mutualIf(section.equals("*edgeslist"));
                    if (word.startsWith("-")) {
                        network.details().weight(-1);
                        network.weight("-1");
                    }
                }
            }
            case "*matrix" -> matrixRow();
            default -> {}
        }
    }

    private void matrixRow() {
        network.expectBothWays();
        if (cells + lines.size() > cellsExpected()) {
            throw lines.refusal("the matrix has more than its " + cellsExpected() + " cells");
        }
        int width = size - firstMode;
        for (int i = 0; i < lines.size(); i++, cells++) {
            lines.cell(i, (int) (cells / width), firstMode + (int) (cells % width));
        }
    }

    private int vertex(String word) {
        return lines.number(word, "a vertex", 1, size) - 1;
    }

    private List<String> names() {
        String[] names = new String[size];
        PrimitiveIterator.OfInt nodes = labelled.build().iterator();
        labels.forEach(label -> names[nodes.nextInt()] = label);
        Arrays.setAll(
                names, node -> names[node] == null || names[node].isEmpty() ? Integer.toString(node + 1) : names[node]);
        if (NodeNames.areDistinct(Arrays.asList(names))) {
            return Arrays.asList(names);
        }
        network.note("nodes are not named by their label, because some share one");
        return NodeNames.numbers(size);
    }
}
