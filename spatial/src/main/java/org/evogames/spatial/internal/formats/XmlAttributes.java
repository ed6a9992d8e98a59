package org.evogames.spatial.internal.formats;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.evogames.spatial.internal.named.Details;
import org.jspecify.annotations.Nullable;

/** The attributes that GraphML or GEXF declares for its nodes and edges, with their defaults, and those of the open edge. */
final class XmlAttributes {
    private final Details details;
    private final Map<String, String> nodeNames = new HashMap<>();
    private final Map<String, String> edgeNames = new HashMap<>();
    private final Map<String, String> nodeDefaults = new LinkedHashMap<>();
    private final Map<String, String> edgeDefaults = new HashMap<>();
    private final Map<String, String> ofEdge = new HashMap<>();
    private String lastName = "";
    private String lastOwner = "";
    private int edgeLine;

    XmlAttributes(Details details) {
        this.details = details;
    }

    /** Declares an attribute of {@code owner}: "node", "edge", or "all", which null means too. */
    void declare(@Nullable String owner, @Nullable String id, @Nullable String name) {
        lastOwner = owner == null ? "all" : owner;
        lastName = String.valueOf(name == null ? id : name);
        if (isFor("node")) {
            nodeNames.put(String.valueOf(id), lastName);
        }
        if (isFor("edge")) {
            edgeNames.put(String.valueOf(id), lastName);
        }
    }

    private boolean isFor(String owner) {
        return lastOwner.equals(owner) || lastOwner.equals("all");
    }

    /** Gives the attribute that was declared last its default. */
    void fallback(String value) {
        if (isFor("node")) {
            nodeDefaults.put(lastName, value);
        }
        if (isFor("edge")) {
            edgeDefaults.put(lastName.toLowerCase(Locale.ROOT), value);
        }
    }

    void openNode(int node) {
        nodeDefaults.forEach((name, value) -> details.attribute(node, name, value));
    }

    void ofNode(int node, @Nullable String id, @Nullable String value) {
        if (id != null && value != null) {
            details.attribute(node, nodeNames.getOrDefault(id, id), value);
        }
    }

    void openEdge(int line) {
        edgeLine = line;
        ofEdge.clear();
        ofEdge.putAll(edgeDefaults);
    }

    void ofEdge(@Nullable String id, @Nullable String value) {
        if (id != null && value != null) {
            ofEdge.put(edgeNames.getOrDefault(id, id).toLowerCase(Locale.ROOT), value);
        }
    }

    /** Reports the attributes of the open edge, whose weight is {@code usualWeight} if it gives none. */
    void closeEdge(String usualWeight) {
        details.fields(ofEdge, usualWeight, edgeLine);
    }
}
