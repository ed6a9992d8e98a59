package org.evogames.core.experiment.internal.plan;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.evogames.core.InvalidInputException;
import org.evogames.core.internal.Json;
import org.evogames.core.internal.Library;
import org.jspecify.annotations.Nullable;

/**
 * All that fixes a run besides its point and replicate. The journal keeps it beside the runs, so that those of another
 * experiment are known for what they are.
 *
 * @param library the version of evogames
 * @param settings the model's name and the settings, as messages spell them
 * @param proportions the metrics that are proportions; null before version 0.3.0. They fix no run, and are kept here rather
 *     than in the manifest so that a folder needs no newer format for their sake
 */
public record Origin(
        String library,
        Map<String, String> settings,
        @Nullable Set<String> proportions) {
    /** The one version whose journals state no origin. */
    private static final String SILENT_VERSION = "0.1.0";

    private static final String PROPORTIONS = "proportions";
    static final String PLAIN = "plain";

    /** What the name of a setting starts with whose value is the hash of a source file. */
    static final String SOURCE = Sources.FOLDER + "/";

    /** That of the runs which this version makes for {@code plan}. */
    public static Origin of(Plan plan) {
        RunSettings given = plan.settings();
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("model", plan.subject().model());
        settings.put("steps", given.steps() == Long.MAX_VALUE ? "unlimited" : Long.toString(given.steps()));
        settings.put("until", Objects.toString(given.until(), "none"));
        settings.put("every", given.every() == 0 ? "none" : Long.toString(given.every()));
        settings.put("average_after", Objects.toString(given.averageAfter(), "none"));
        settings.put("seeding", Json.word(given.seeding()));
        settings.put("seed", Long.toString(given.seed()));
        settings.put("generator", given.generator());
        if (!given.tables().isEmpty()) {
            settings.put("record", String.join(",", given.tables().names()));
        }
        if (given.tables().every() > 0) {
            settings.put("record_every", Long.toString(given.tables().every()));
        }
        if (given.plain()) {
            settings.put(PLAIN, "true");
        }
        plan.subject().sources().forEach((name, hash) -> settings.put(SOURCE + name, hash));
        return new Origin(Library.VERSION, settings, plan.proportions());
    }

    /** Reads what {@link #text()} wrote. The empty text gives an origin with no settings. */
    public static Origin parse(String text) {
        if (text.isEmpty()) {
            return new Origin(SILENT_VERSION, Map.of(), null);
        }
        try {
            JsonElement json = JsonParser.parseString(text);
            return new Origin(
                    Json.get(json, "library", JsonElement::getAsString),
                    Json.get(json, "settings", Json::textsByName),
                    json.getAsJsonObject().has(PROPORTIONS)
                            ? new TreeSet<>(Json.get(json, PROPORTIONS, Json::texts))
                            : null);
        } catch (JsonParseException | IllegalStateException e) {
            throw new InvalidInputException("a journal is damaged: it names no experiment", e);
        }
    }

    public String text() {
        JsonObject json = Json.object("library", library, "settings", settings);
        if (proportions != null) {
            json.add(PROPORTIONS, Json.of(List.copyOf(proportions)));
        }
        return json.toString();
    }
}
