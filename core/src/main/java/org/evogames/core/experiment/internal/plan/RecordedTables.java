package org.evogames.core.experiment.internal.plan;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.evogames.core.Require;
import org.evogames.core.internal.Json;

/**
 * Which of the tables of agents and links an experiment writes, and at which steps.
 *
 * @param every the steps between two records of a run; 0 for one record, at its last step
 */
public record RecordedTables(boolean agents, boolean links, long every) {
    public static final RecordedTables NONE = new RecordedTables(false, false, 0);
    public static final String AGENTS = "agents";
    public static final String LINKS = "links";

    static RecordedTables from(JsonElement json) {
        List<String> tables = Json.get(json, "tables", Json::texts);
        Require.that(
                !tables.isEmpty() && List.of(AGENTS, LINKS).containsAll(tables),
                "record",
                tables,
                "agents, links or both");
        Long every = Json.getOrNull(json, "every", Json::whole);
        return new RecordedTables(
                tables.contains(AGENTS),
                tables.contains(LINKS),
                every == null ? 0 : Require.atLeast("record_every", every, 1L));
    }

    JsonObject toJson() {
        return Json.object(
                "tables", names(), "every", every == 0 ? null : every, "keeps_identities", keepsIdentities());
    }

    public boolean isEmpty() {
        return !agents && !links;
    }

    /** Whether an agent has rows at several steps, so that a run must not renumber its agents. */
    public boolean keepsIdentities() {
        return agents && every > 0;
    }

    /** The tables' names, which are those of their files without the ending. */
    public List<String> names() {
        List<String> names = new ArrayList<>();
        if (agents) {
            names.add(AGENTS);
        }
        if (links) {
            names.add(LINKS);
        }
        return List.copyOf(names);
    }
}
