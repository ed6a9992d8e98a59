package org.evogames.core.experiment.internal.plan;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.evogames.core.InvalidInputException;
import org.evogames.core.Model;
import org.evogames.core.Require;
import org.evogames.core.experiment.Precision;
import org.evogames.core.internal.Json;
import org.jspecify.annotations.Nullable;

/** All that fixes an experiment's results, besides its model and points. {@code every} is 0 for no series. */
public record RunSettings(
        int runs,
        @Nullable Precision precision,
        long steps,
        @Nullable StopCondition until,
        long every,
        @Nullable Long averageAfter,
        RecordedTables tables,
        boolean plain,
        long seed,
        Seeding seeding,
        String generator,
        Shard shard) {
    private static final String AVERAGE_AFTER = "average_after";

    public static RunSettings from(JsonElement json) {
        Precision precision = Json.getOrNull(
                json,
                "runs_until_narrow",
                aim -> new Precision(
                        Json.get(aim, "metric").getAsString(),
                        Json.get(aim, "width").getAsDouble(),
                        Json.get(aim, "max_runs", Json::count)));
        Long steps = Json.getOrNull(json, "steps", Json::whole);
        Long every = Json.getOrNull(json, "every", Json::whole);
        String seeding = Json.get(json, "seeding", JsonElement::getAsString);
        Shard shard = Json.getOrNull(
                json,
                "shard",
                part -> new Shard(Json.get(part, "index", Json::count), Json.get(part, "count", Json::count)));
        return new RunSettings(
                Require.atLeast("runs", Json.get(json, "runs", Json::count), 1),
                precision,
                steps == null ? Long.MAX_VALUE : Require.atLeast("steps", steps, 0L),
                Json.getOrNull(json, "until", text -> StopCondition.parse(text.getAsString())),
                every == null ? 0 : Require.atLeast("every", every, 1L),
                json.getAsJsonObject().has(AVERAGE_AFTER)
                        ? Json.getOrNull(
                                json, AVERAGE_AFTER, skipped -> Require.atLeast(AVERAGE_AFTER, Json.whole(skipped), 0L))
                        : null,
                json.getAsJsonObject().has("record")
                        ? Json.get(json, "record", RecordedTables::from)
                        : RecordedTables.NONE,
                json.getAsJsonObject().has("plain") && Json.get(json, "plain", JsonElement::getAsBoolean),
                Json.get(json, "seed", Json::whole),
                Arrays.stream(Seeding.values())
                        .filter(known -> Json.word(known).equals(seeding))
                        .findFirst()
                        .orElseThrow(
                                () -> new InvalidInputException("seeding", seeding, "independent, common or replay")),
                Json.get(json, "generator", JsonElement::getAsString),
                Objects.requireNonNullElse(shard, Shard.WHOLE));
    }

    public JsonObject toJson() {
        JsonObject json = Json.object("runs", runs);
        json.add(
                "runs_until_narrow",
                precision == null
                        ? Json.of(null)
                        : Json.object(
                                "metric",
                                precision.metric(),
                                "width",
                                precision.width(),
                                "max_runs",
                                precision.maxRuns()));
        json.add("steps", Json.of(steps == Long.MAX_VALUE ? null : steps));
        json.add("until", Json.of(until));
        json.add("every", Json.of(every == 0 ? null : every));
        if (averageAfter != null) {
            json.add(AVERAGE_AFTER, Json.of(averageAfter));
        }
        if (!tables.isEmpty()) {
            json.add("record", tables.toJson());
        }
        if (plain) {
            json.addProperty("plain", true);
        }
        json.add("seed", Json.of(seed));
        json.add("seeding", Json.of(seeding));
        json.add("generator", Json.of(generator));
        json.add(
                "shard",
                shard.count() == 1 ? Json.of(null) : Json.object("index", shard.index(), "count", shard.count()));
        return json;
    }

    /** Whether a run is this shard's. A point whose count depends on its results goes whole to one shard. */
    public boolean owns(int pointIndex, long key, int replicate) {
        return shard.owns(precision == null ? (key >>> 2) + replicate : pointIndex);
    }

    public RunSettings unsharded() {
        return new RunSettings(
                runs,
                precision,
                steps,
                until,
                every,
                averageAfter,
                tables,
                plain,
                seed,
                seeding,
                generator,
                Shard.WHOLE);
    }

    /** The columns of a model that has these metrics: themselves, and then any time averages. */
    public List<String> columns(List<String> metrics) {
        return averageAfter == null
                ? metrics
                : Stream.concat(metrics.stream(), metrics.stream().map(name -> name + "_avg"))
                        .toList();
    }

    /** The form of {@code model} whose runs these settings ask for. */
    public Model<?> applyTo(Model<?> model) {
        Model<?> chosen = plain ? model.plain() : model;
        return tables.keepsIdentities() ? chosen.keepingIdentities() : chosen;
    }

    /** These settings with no series and no tables of agents or links, for a model that they were already applied to. */
    public RunSettings outcomeOnly() {
        return new RunSettings(
                runs,
                precision,
                steps,
                until,
                0,
                averageAfter,
                RecordedTables.NONE,
                plain,
                seed,
                seeding,
                generator,
                shard);
    }
}
