package org.evogames.learning.internal.views;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.evogames.core.snapshot.Editor;
import org.evogames.core.snapshot.Scale;
import org.evogames.core.snapshot.Snapshot;
import org.evogames.core.snapshot.Space;
import org.evogames.learning.internal.links.ChangingLinks;
import org.evogames.learning.internal.links.GridLinks;
import org.evogames.learning.internal.links.Links;
import org.evogames.spatial.Topology;

/**
 * Shows a value of each agent where the agent is: on its node, or on its cell if agents stand on a grid.
 *
 * @param links who is where
 */
public record SiteMap(Links links) {
    /** The snapshot of the {@code value} of each agent, with some agents {@code marked}. */
    public Snapshot.Sites of(String name, Scale scale, IntToDoubleFunction value, Map<String, List<Integer>> marked) {
        if (!(links instanceof GridLinks grid)) {
            Topology first = links.topology();
            Space space = links instanceof ChangingLinks changing
                    ? new Space.ChangingNetwork(first.size(), changing::neighbours, first::name)
                    : first.space();
            return new Snapshot.Sites(name, space, scale, value, marked);
        }
        Map<String, List<Integer>> cells = new LinkedHashMap<>();
        marked.forEach((label, agents) ->
                cells.put(label, agents.stream().map(grid::cell).toList()));
        List<String> labels = scale instanceof Scale.Categories kinds ? kinds.labels() : List.of();
        double empty = labels.isEmpty() ? Double.NaN : labels.size();
        return new Snapshot.Sites(
                name,
                grid.cells().space(),
                labels.isEmpty()
                        ? scale
                        : new Scale.Categories(
                                Stream.concat(labels.stream(), Stream.of("")).toList()),
                cell -> agentAt(cell) < 0 ? empty : value.applyAsDouble(agentAt(cell)),
                cells);
    }

    /** The agent at a site of such a snapshot, or -1 for an empty cell. */
    public int agentAt(int site) {
        return links instanceof GridLinks grid ? grid.occupant(site) : site;
    }

    /** An editor of sites from one of agents, who are of so many labelled {@code kinds}, or 0. It leaves empty cells alone, and empties none. */
    public Editor editing(int kinds, Editor agents) {
        return (site, value) -> {
            if (agentAt(site) >= 0
                    && !(links instanceof GridLinks && (Double.isNaN(value) || (kinds > 0 && value == kinds)))) {
                agents.set(agentAt(site), value);
            }
        };
    }

    /** The cell on which {@code agent} stands. */
    public int cell(int agent) {
        if (links instanceof GridLinks grid) {
            return grid.cell(agent);
        }
        throw new IllegalStateException("these agents stand on no grid: their topology is not a Scattering");
    }
}
