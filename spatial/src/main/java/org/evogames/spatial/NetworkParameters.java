package org.evogames.spatial;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.evogames.core.Parameter;
import org.evogames.core.Point;

/** The parameters by which a family takes a network file: {@code network}, {@code network_format} and {@code network_columns}. */
public final class NetworkParameters {
    /** The parameter {@code network}, for a family that has to know whether a file is given. */
    public static final Parameter<Optional<Path>> FILE =
            Parameter.file("network", "A network file, which 'evogames network FILE' shows, in place of a topology");

    private static final Parameter<Optional<NetworkFormat>> FORMAT = Parameter.choice(
                    "network_format", NetworkFormat.EDGE_LIST, "What that file holds; none to tell by its content")
            .optional()
            .describingFile();
    private static final Parameter<Optional<String>> COLUMNS = Parameter.text(
                    "network_columns",
                    "Its columns of nodes, by heading or counted from 1, as in [caller callee] or [2 3]")
            .describingFile()
            .passedAs("columns");

    private static final Pattern COLUMN = Pattern.compile("\"([^\"]*+)\"|'([^']*+)'|([^\\s,\\[\\]]++)");

    private NetworkParameters() {}

    /** The three parameters, for a family to list. */
    public static List<Parameter<?>> all() {
        return List.of(FILE, FORMAT, COLUMNS);
    }

    /**
     * Reads the network that {@code point} names, if it names one, and tells the point what was read. Two columns with no
     * format are those of an edge list, and more are those of an adjacency list.
     *
     * @throws org.evogames.core.InvalidInputException if the file is refused
     */
    public static Optional<Topology> read(Point point) {
        return file(point).map(file -> {
            Topology network = file.topology();
            network.origin().ifPresent(point::noteInput);
            return network;
        });
    }

    /**
     * The file that a point names, from which more than a topology can be read.
     *
     * @param point a point of a family that lists {@link #all}
     * @return the file with its stated format and columns, not yet read; empty if the point names none
     */
    public static Optional<NetworkFile> file(Point point) {
        return point.get(FILE).map(file -> {
            String[] columns = COLUMN.matcher(point.get(COLUMNS).orElse(""))
                    .results()
                    .map(column -> column.group(column.group(1) != null ? 1 : column.group(2) != null ? 2 : 3))
                    .toArray(String[]::new);
            Optional<NetworkFormat> format = point.get(FORMAT);
            NetworkFormat implied = columns.length > 2 ? NetworkFormat.ADJACENCY_LIST : NetworkFormat.EDGE_LIST;
            return format.isEmpty() && columns.length == 0
                    ? NetworkFile.of(file)
                    : NetworkFile.of(file).withFormat(format.orElse(implied), columns);
        });
    }
}
