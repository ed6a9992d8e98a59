package org.evogames.spatial.internal.formats;

import java.io.IOException;
import java.io.Reader;
import java.io.StreamTokenizer;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.evogames.core.InvalidInputException;
import org.evogames.core.internal.table.Cells;
import org.evogames.spatial.internal.named.DeclaredNodes;
import org.evogames.spatial.internal.named.Listing;
import org.evogames.spatial.internal.named.NetworkBuilder;

/**
 * Reads GML, which is keys and values in nested brackets, through the JDK's tokeniser. JGraphT's importer is not used
 * because it holds the whole parse tree, hides direction, and drops without a word an edge whose ids exceed an int.
 */
final class GmlReader {
    private final StreamTokenizer tokens;
    private final NetworkBuilder network;
    private final DeclaredNodes nodes;
    private String key = "";
    private String value = "";
    private boolean opensList;

    private GmlReader(Reader text, NetworkBuilder network) {
        this.tokens = new StreamTokenizer(text);
        this.network = network;
        this.nodes = new DeclaredNodes(network);
        expectStrings(false);
    }

    static Listing read(Reader text, NetworkBuilder network) throws IOException {
        return new GmlReader(text, network).read();
    }

    private Listing read() throws IOException {
        int graphs = 0;
        while (nextPair(StreamTokenizer.TT_EOF)) {
            if (opensList && key.equals("graph")) {
                if (++graphs > 1) {
                    throw refusal("a second graph starts here; keep one graph in a file");
                }
                graph();
            } else {
                skipList();
            }
        }
        return nodes.finish("GML");
    }

    private void graph() throws IOException {
        boolean directed = false;
        while (nextPair(']')) {
            int line = tokens.lineno();
            if (opensList && key.equals("node")) {
                Map<String, String> fields = fields();
                int node = nodes.declare(fields.get("id"), line);
                DeclaredNodes.NAMING.forEach(name -> nodes.name(node, name, fields.getOrDefault(name, "")));
                fields.remove("id");
                fields.forEach((name, text) -> network.details().attribute(node, name, text));
            } else if (opensList && key.equals("edge")) {
                Map<String, String> fields = fields();
                nodes.edge(fields.remove("source"), fields.remove("target"), false, line);
                fields.remove("id");
                network.details().fields(fields, "", line);
                if (!fields.isEmpty()) {
                    network.weight(fields.getOrDefault("weight", fields.getOrDefault("value", "")));
                }
            } else if (key.equals("directed") && value.equals("1")) {
                network.allDirected();
                directed = true;
            } else {
                skipList();
            }
        }
        if (!directed) {
            network.details().allMutual();
        }
    }

    /** The plain values of the list that has just opened. */
    private Map<String, String> fields() throws IOException {
        Map<String, String> fields = new LinkedHashMap<>();
        while (nextPair(']')) {
            if (opensList) {
                skipList();
            } else if (fields.putIfAbsent(key, value) != null && key.matches("id|source|target")) {
                throw refusal(key + " is given twice");
            }
        }
        return fields;
    }

    private void skipList() throws IOException {
        for (int depth = opensList ? 1 : 0; depth > 0; ) {
            depth += !nextPair(']') ? -1 : opensList ? 1 : 0;
        }
    }

    /** Reads a key and its value, or else the token that ends the list. */
    private boolean nextPair(int end) throws IOException {
        if (tokens.nextToken() == end) {
            return false;
        }
        if (tokens.ttype != StreamTokenizer.TT_WORD || !Character.isJavaIdentifierStart(tokens.sval.charAt(0))) {
            throw refusal(
                    tokens.ttype == StreamTokenizer.TT_EOF
                            ? "the file ends before every [ is closed"
                            : "this is not GML: a key is expected, such as node or id");
        }
        key = tokens.sval.toLowerCase(Locale.ROOT);
        opensList = tokens.nextToken() == '[';
        value = switch (tokens.ttype) {
            case '[' -> "";
            case '"' -> string();
            case StreamTokenizer.TT_WORD -> tokens.sval;
            default -> throw refusal(Cells.quoted(key) + " has no value");
        };
        return true;
    }

    // The tokeniser's own strings end with their line and treat backslashes as Java does. GML's do neither.
    private String string() throws IOException {
        int line = tokens.lineno();
        expectStrings(true);
        StringBuilder text = new StringBuilder();
        while (tokens.nextToken() != '"') {
            if (tokens.ttype == StreamTokenizer.TT_EOF) {
                throw network.refusal(line, "a quotation mark is never closed");
            }
            text.append(tokens.ttype == StreamTokenizer.TT_EOL ? "\n" : tokens.sval);
        }
        expectStrings(false);
        return Entities.decode(text.toString());
    }

    private void expectStrings(boolean inString) {
        tokens.resetSyntax();
        tokens.wordChars(0, 255);
        tokens.ordinaryChar('"');
        tokens.whitespaceChars(inString ? '\n' : 0, inString ? '\n' : ' ');
        tokens.eolIsSignificant(inString);
        if (!inString) {
            tokens.whitespaceChars(0xA0, 0xA0);
            tokens.ordinaryChar('[');
            tokens.ordinaryChar(']');
            tokens.commentChar('#');
        }
    }

    private InvalidInputException refusal(String reason) {
        return network.refusal(tokens.lineno(), reason);
    }
}
