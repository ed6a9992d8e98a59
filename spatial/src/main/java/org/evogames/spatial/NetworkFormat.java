package org.evogames.spatial;

/** What a network file holds. {@link NetworkFiles#read(java.nio.file.Path)} finds it, unless the file leaves it in doubt. */
public enum NetworkFormat {
    /** One edge a row, whose ends stand in two columns. */
    EDGE_LIST,
    /** An edge list whose two columns hold two kinds of node, so that person 1 and event 1 are different nodes. */
    TWO_MODE_LIST,
    /** One node a row, followed by its neighbours or by those whom it nominates. */
    ADJACENCY_LIST,
    /** A row and a column for each node, linked where the cell is not 0, blank or NA. */
    ADJACENCY_MATRIX,
    /** A row for each node of one kind, and a column for each of another: an incidence matrix. */
    TWO_MODE_MATRIX,
    /** Matrix Market, sparse or dense. */
    MATRIX_MARKET,
    /** A Pajek network, or a project that holds one. */
    PAJEK,
    /** GraphML. */
    GRAPHML,
    /** Gephi's GEXF. */
    GEXF,
    /** The Graph Modelling Language. */
    GML,
    /** UCINET's DL language: a matrix, an edge list or a node list under a header that starts with {@code DL}. */
    UCINET_DL
}
