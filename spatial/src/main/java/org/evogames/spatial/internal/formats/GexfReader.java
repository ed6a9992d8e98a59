package org.evogames.spatial.internal.formats;

import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.evogames.spatial.internal.named.DeclaredNodes;
import org.evogames.spatial.internal.named.Listing;
import org.evogames.spatial.internal.named.NetworkBuilder;

/** Reads GEXF of any version. JGraphT's importer is not used, since this module does not bring it and it hides direction. */
final class GexfReader implements XmlDocument.Handler {
    private final XmlDocument xml;
    private final NetworkBuilder network;
    private final DeclaredNodes nodes;
    private final XmlAttributes attributes;
    private String attributeOwner = "node";
    private int lastNode = -1;
    private boolean inEdge;
    private int graphs;
    private int openNodes;
    private boolean directedByDefault;
    private boolean dynamic;
    private boolean nested;

    GexfReader(XmlDocument xml, NetworkBuilder network) {
        this.xml = xml;
        this.network = network;
        this.nodes = new DeclaredNodes(network);
        this.attributes = new XmlAttributes(network.details());
    }

    @Override
    public void open(String element) throws XMLStreamException {
        switch (element) {
            case "graph" -> {
                if (++graphs > 1) {
                    throw xml.refusal("a second graph starts here; keep one graph in a file");
                }
                directedByDefault = "directed".equals(xml.attribute("defaultedgetype"));
                dynamic = "dynamic".equals(xml.attribute("mode"));
            }
            case "attributes" -> attributeOwner = "edge".equals(xml.attribute("class")) ? "edge" : "node";
            case "attribute" -> attributes.declare(attributeOwner, xml.attribute("id"), xml.attribute("title"));
            case "default" -> attributes.fallback(xml.text(inner -> {}));
            case "attvalue" -> {
                String id = xml.attribute("for") == null ? xml.attribute("id") : xml.attribute("for");
                if (inEdge) {
                    attributes.ofEdge(id, xml.attribute("value"));
                } else if (openNodes > 0) {
                    attributes.ofNode(lastNode, id, xml.attribute("value"));
                }
            }
            case "node" -> {
                lastNode = nodes.declare(xml.attribute("id"), xml.line());
                attributes.openNode(lastNode);
                nodes.name(lastNode, "label", xml.attribute("label"));
                nested |= ++openNodes > 1 || xml.attribute("pid") != null;
            }
            case "edge" -> {
                String type = xml.attribute("type");
                boolean directed = type == null ? directedByDefault : type.equals("directed");
                nodes.edge(xml.attribute("source"), xml.attribute("target"), directed, xml.line());
                network.details().mutualIf(!directed);
                inEdge = true;
                attributes.openEdge(xml.line());
                for (String own : List.of("weight", "kind", "label", "start", "timestamp")) {
                    attributes.ofEdge(own, xml.attribute(own));
                }
                String weight = xml.attribute("weight");
                if (weight != null) {
                    network.weight(weight);
                }
            }
            default -> {}
        }
    }

    @Override
    public void close(String element) {
        openNodes -= element.equals("node") ? 1 : 0;
        if (element.equals("edge")) {
            inEdge = false;
            attributes.closeEdge("1");
        }
    }

    @Override
    public Listing finish() {
        if (dynamic) {
            network.note("the network changes over time, and every node and edge that it ever has is kept");
        }
        if (nested) {
            network.note("flattened the hierarchy of nodes, each group staying a node");
        }
        return nodes.finish("GEXF");
    }
}
