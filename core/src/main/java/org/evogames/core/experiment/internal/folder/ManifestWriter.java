package org.evogames.core.experiment.internal.folder;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evogames.core.experiment.internal.plan.ModelNotes;
import org.evogames.core.experiment.internal.plan.Plan;
import org.evogames.core.experiment.internal.plan.PlannedPoint;
import org.evogames.core.experiment.internal.plan.Subject;
import org.evogames.core.internal.Json;

/** Writes {@code manifest.json}: indented, but with each point on one line. */
final class ManifestWriter {
    /** The latest format. It is raised whenever an older version would misread a folder, or not know a key. */
    static final int FORMAT = 3;

    /** The format that added each key which is written only where it says something. A manifest with none has format 1. */
    static final Map<String, Integer> OPTIONAL_KEYS = Map.of(
            "average_after",
            2,
            "replaced",
            2,
            "unused",
            2,
            "inputs",
            2,
            "added_parameters",
            2,
            "record",
            3,
            "plain",
            3,
            "sources",
            3);

    private static final Gson GSON =
            new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

    private ManifestWriter() {}

    static void write(Plan plan, Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setIndent("  ");
        json.beginObject();
        for (Map.Entry<String, JsonElement> member : head(plan).entrySet()) {
            GSON.getAdapter(JsonElement.class).write(json.name(member.getKey()), member.getValue());
        }
        json.name("sweep").beginArray();
        for (List<Map<String, String>> axis : plan.subject().sweep().axes()) {
            json.beginArray();
            for (Map<String, String> place : axis) {
                json.jsonValue(Json.of(place).toString());
            }
            json.endArray();
        }
        json.endArray().name("points").beginArray();
        for (PlannedPoint point : plan.points()) {
            JsonObject line = Json.object(
                    "key", HexFormat.of().toHexDigits(point.key()), "values", point.values(), "runs", point.runs());
            if (!point.metrics().equals(plan.metrics())) {
                line.add("metrics", Json.of(point.metrics()));
            }
            json.jsonValue(line.toString());
        }
        json.endArray().endObject().flush();
        out.write('\n');
    }

    private static JsonObject head(Plan plan) {
        Subject subject = plan.subject();
        ModelNotes notes = subject.notes();
        Map<String, String> replaced = new LinkedHashMap<>(subject.parameters());
        replaced.entrySet().removeAll(notes.used().entrySet());
        JsonObject head = Json.object("format", 1, "library", plan.library(), "complete", plan.isComplete());
        head.add("model", Json.of(subject.model()));
        head.add("parameters", Json.of(notes.used()));
        head.add("replaced", Json.of(replaced));
        head.add("unused", Json.of(notes.unused()));
        head.add("added_parameters", Json.of(subject.added()));
        head.add("given", Json.of(subject.sweep().fixed()));
        plan.settings().toJson().asMap().forEach(head::add);
        head.add("files", Json.of(subject.files()));
        head.add("sources", Json.of(subject.sources()));
        head.add("inputs", Json.of(notes.inputs()));
        head.add("warnings", Json.of(notes.warnings()));
        head.add("metrics", Json.of(plan.metrics()));
        head.add("varying", Json.of(subject.varying()));
        head.entrySet()
                .removeIf(member -> OPTIONAL_KEYS.containsKey(member.getKey())
                        && member.getValue().toString().matches("\\[]|\\{}"));
        head.addProperty(
                "format",
                head.keySet().stream()
                        .mapToInt(key -> OPTIONAL_KEYS.getOrDefault(key, 1))
                        .max()
                        .orElseThrow());
        return head;
    }
}
