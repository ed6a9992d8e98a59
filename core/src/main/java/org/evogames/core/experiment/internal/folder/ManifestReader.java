package org.evogames.core.experiment.internal.folder;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evogames.core.InvalidInputException;
import org.evogames.core.experiment.internal.plan.CompactValues;
import org.evogames.core.experiment.internal.plan.ModelNotes;
import org.evogames.core.experiment.internal.plan.Plan;
import org.evogames.core.experiment.internal.plan.PlannedPoint;
import org.evogames.core.experiment.internal.plan.RunSettings;
import org.evogames.core.experiment.internal.plan.Sources;
import org.evogames.core.experiment.internal.plan.Subject;
import org.evogames.core.experiment.internal.plan.Sweep;
import org.evogames.core.internal.FileNames;
import org.evogames.core.internal.Json;
import org.evogames.core.internal.Names;
import org.evogames.core.internal.TextFiles;

/** Reads {@code manifest.json}. Its points are read one at a time, because the tree of 100,000 would be large. */
public final class ManifestReader {
    private static final long LARGEST = 256L << 20;
    private static final int DEEPEST = 8;
    private static final Pattern LINE = Pattern.compile("at line \\d+");
    private static final List<String> KEYS = Stream.concat(
                    Stream.of(
                            ("format library complete model parameters given runs runs_until_narrow steps until every seed seeding"
                                            + " generator shard files warnings metrics varying sweep points")
                                    .split(" ")),
                    ManifestWriter.OPTIONAL_KEYS.keySet().stream().sorted())
            .toList();

    private final JsonObject head = new JsonObject();
    private final List<List<Map<String, String>>> axes = new ArrayList<>();
    private final List<PlannedPoint> points = new ArrayList<>();
    private final Map<String, String> texts = new HashMap<>();

    private final Map<List<String>, List<String>> nameLists = new HashMap<>();

    private ManifestReader() {}

    public static Plan read(Path path) {
        Path file = Files.isDirectory(path) ? path.resolve(ResultsFolder.MANIFEST) : path;
        if (!Files.isRegularFile(file)) {
            throw new InvalidInputException(path
                    + (Files.exists(path)
                            ? " is not a results folder: it has no " + ResultsFolder.MANIFEST
                            : FileNames.localeFault(path)
                                    .map(fault -> ": " + fault)
                                    .orElse(" does not exist")));
        }
        try (JsonReader json = new JsonReader(TextFiles.reader(file, LARGEST))) {
            json.setNestingLimit(DEEPEST);
            return new ManifestReader().parse(json);
        } catch (InvalidInputException e) {
            throw new InvalidInputException("cannot read " + file + ": " + e.getMessage(), e);
        } catch (IOException | JsonParseException | IllegalStateException | UnsupportedOperationException e) {
            Matcher line = LINE.matcher(String.valueOf(e.getMessage()));
            throw new InvalidInputException(
                    "cannot read " + file + ": it is not the JSON of a manifest"
                            + (line.find() ? " " + line.group() : ""),
                    e);
        }
    }

    private Plan parse(JsonReader json) throws IOException {
        json.beginObject();
        while (json.hasNext()) {
            String name = Names.normal(json.nextName());
            switch (name) {
                case "points" -> points.addAll(list(json, this::point));
                case "sweep" -> {
                    json.beginArray();
                    while (json.hasNext()) {
                        axes.add(list(json, this::place));
                    }
                    json.endArray();
                }
                default -> head.add(name, JsonParser.parseReader(json));
            }
            if (name.equals("format") && Json.get(head, name, Json::whole) > ManifestWriter.FORMAT) {
                throw new InvalidInputException("it has format " + head.get(name)
                        + ", and this version of evogames reads up to " + ManifestWriter.FORMAT + ": use a newer one");
            }
        }
        json.endObject();
        return plan();
    }

    private Plan plan() {
        Json.get(head, "format");
        Json.requireOnly(head, KEYS);
        Sweep sweep = new Sweep(Json.get(head, "given", Json::textsByName), List.of(), false);
        for (List<Map<String, String>> axis : axes) {
            sweep = sweep.withAxis(axis, true);
        }
        Map<String, String> used = Json.get(head, "parameters", Json::textsByName);
        Map<String, String> parameters = new LinkedHashMap<>(used);
        if (head.has("replaced")) {
            parameters.putAll(Json.get(head, "replaced", Json::textsByName));
        }
        var subject = new Subject(
                Json.get(head, "model", JsonElement::getAsString),
                parameters,
                sweep,
                Json.get(head, "varying", Json::texts),
                Json.get(head, "files", Json::textsByName),
                head.has("sources") ? Sources.checked(Json.get(head, "sources", Json::textsByName)) : Map.of(),
                anyTexts("added_parameters"),
                new ModelNotes(used, anyTexts("unused"), anyTexts("inputs"), Json.get(head, "warnings", Json::texts)));
        int width = subject.varying().size();
        if (points.isEmpty()
                || points.size() != sweep.size()
                || sweep.swept().size() > width
                || points.stream().map(PlannedPoint::key).distinct().count() < points.size()
                || points.stream().anyMatch(point -> point.values().size() != width)) {
            throw new InvalidInputException("its \"points\" do not match its \"sweep\"");
        }
        List<String> all = Json.get(head, "metrics", Json::texts);
        points.replaceAll(point -> point.metrics().equals(List.of(""))
                ? new PlannedPoint(point.key(), point.values(), all, point.runs())
                : point);
        String library = Json.get(head, "library", JsonElement::getAsString);
        return new Plan(
                library,
                subject,
                RunSettings.from(head),
                points,
                null,
                Json.get(head, "complete", JsonElement::getAsBoolean));
    }

    /** A point that has all the experiment's metrics does not list them, and gets one empty name until they are known. */
    private PlannedPoint point(JsonElement point) {
        String key = Json.get(point, "key", JsonElement::getAsString);
        if (key.length() != 16 || !key.chars().allMatch(HexFormat::isHexDigit)) {
            throw new InvalidInputException("key", key, "16 hexadecimal digits");
        }
        return new PlannedPoint(
                HexFormat.fromHexDigitsToLong(key),
                Json.get(point, "values", this::shared),
                point.getAsJsonObject().has("metrics") ? Json.get(point, "metrics", this::shared) : List.of(""),
                Json.get(point, "runs", Json::count));
    }

    private List<String> anyTexts(String key) {
        return head.has(key) ? Json.get(head, key, Json::texts) : List.of();
    }

    private Map<String, String> place(JsonElement object) {
        Map<String, String> values = Json.textsByName(object);
        return new CompactValues(
                nameLists.computeIfAbsent(List.copyOf(values.keySet()), Function.identity()),
                shared(values.values()),
                false);
    }

    private List<String> shared(JsonElement array) {
        return shared(Json.texts(array));
    }

    private List<String> shared(Collection<String> values) {
        return values.stream()
                .map(text -> texts.computeIfAbsent(text, Function.identity()))
                .toList();
    }

    private static <T> List<T> list(JsonReader json, Function<JsonElement, T> reading) throws IOException {
        List<T> items = new ArrayList<>();
        json.beginArray();
        while (json.hasNext()) {
            items.add(reading.apply(JsonParser.parseReader(json)));
            Sweep.requireFewEnough(items.size());
        }
        json.endArray();
        return items;
    }
}
