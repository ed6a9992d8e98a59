package org.evogames.spatial.internal.formats;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.evogames.spatial.internal.named.DeclaredNodes;
import org.evogames.spatial.internal.named.Listing;
import org.evogames.spatial.internal.named.NetworkBuilder;
import org.jspecify.annotations.Nullable;

/** Reads GraphML. */
final class GraphMlReader implements XmlDocument.Handler {
    private final XmlDocument xml;
    private final NetworkBuilder network;
    private final DeclaredNodes nodes;
    private final Map<String, String> attributeOfKey = new HashMap<>();
    private final Deque<Boolean> directedByDefault = new ArrayDeque<>();
    private final Deque<Integer> openNodes = new ArrayDeque<>();
    private final XmlAttributes attributes;
    private boolean inEdge;
    private @Nullable String edgeData;
    private int graphs;
    private int nestedGraphs;

    GraphMlReader(XmlDocument xml, NetworkBuilder network) {
        this.xml = xml;
        this.network = network;
        this.nodes = new DeclaredNodes(network);
        this.attributes = new XmlAttributes(network.details());
    }

    @Override
    public Listing finish() {
        if (nestedGraphs > 0) {
            network.note(
                    "flattened " + NetworkBuilder.count(nestedGraphs, "nested graph") + ", each group staying a node");
        }
        return nodes.finish("GraphML");
    }

    @Override
    public void open(String element) throws XMLStreamException {
        switch (element) {
            case "key" -> {
                String name = xml.attribute("attr.name") == null ? xml.attribute("id") : xml.attribute("attr.name");
                attributeOfKey.put(xml.attribute("id"), String.valueOf(name).toLowerCase(Locale.ROOT));
                attributes.declare(xml.attribute("for"), xml.attribute("id"), name);
            }
            case "default" -> attributes.fallback(xml.text(inner -> {}));
            case "graph" -> {
                if (!directedByDefault.isEmpty()) {
                    nestedGraphs++;
                } else if (++graphs > 1) {
                    throw xml.refusal("a second graph starts here; keep one graph in a file");
                }
                directedByDefault.push("directed".equals(xml.attribute("edgedefault")));
            }
            case "node" -> {
                openNodes.push(nodes.declare(xml.attribute("id"), xml.line()));
                attributes.openNode(openNodes.getFirst());
            }
            case "edge" -> {
                String own = xml.attribute("directed");
                boolean directed = own == null ? Boolean.TRUE.equals(directedByDefault.peek()) : own.matches("true|1");
                nodes.edge(xml.attribute("source"), xml.attribute("target"), directed, xml.line());
                network.details().mutualIf(!directed);
                attributes.openEdge(xml.line());
                inEdge = true;
                edgeData = null;
            }
            case "data" -> data();
            case "hyperedge" -> throw xml.refusal("a hyperedge cannot be read; list its pairs as edges");
            default -> {}
        }
    }

    @Override
    public void close(String element) {
        switch (element) {
            case "graph" -> directedByDefault.pop();
            case "node" -> openNodes.pop();
            case "edge" -> {
                inEdge = false;
                attributes.closeEdge("");
                if (edgeData != null) {
                    network.weight(edgeData);
                }
            }
            default -> {}
        }
    }

    /** Reads a data element to its end, whatever markup it holds. */
    private void data() throws XMLStreamException {
        String key = xml.attribute("key");
        String attribute = attributeOfKey.getOrDefault(key, "");
        Set<String> inner = new HashSet<>();
        String text = xml.text(inner::add);
        if (inEdge) {
            attributes.ofEdge(key, text);
        } else if (!openNodes.isEmpty() && inner.isEmpty()) {
            attributes.ofNode(openNodes.getFirst(), key, text);
        }
        if (inner.contains("NodeLabel") && !inEdge) {
            attribute = "label"; // yEd keeps it among the node's graphics
        }
        if (inEdge) {
            edgeData = attribute.equals("weight") ? text.strip() : edgeData == null ? "" : edgeData;
        } else if (!openNodes.isEmpty() && DeclaredNodes.NAMING.contains(attribute)) {
            nodes.name(openNodes.getFirst(), attribute, text);
        }
    }
}
