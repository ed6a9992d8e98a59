package org.evogames.core.experiment.internal.workers;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.evogames.core.InvalidInputException;
import org.evogames.core.Model;
import org.evogames.core.ModelFamily;
import org.evogames.core.Point;
import org.evogames.core.experiment.internal.journal.ByteLog;
import org.evogames.core.experiment.internal.journal.JournalWriter;
import org.evogames.core.experiment.internal.journal.MemoryLog;
import org.evogames.core.experiment.internal.plan.Planner;
import org.evogames.core.experiment.internal.plan.RunSettings;
import org.evogames.core.experiment.internal.plan.Specification;
import org.evogames.core.internal.CompiledModel;
import org.evogames.core.internal.Hashes;
import org.evogames.core.internal.HeapLimit;
import org.evogames.core.internal.Json;
import org.evogames.core.internal.Library;
import org.evogames.core.internal.point.InputFiles;
import org.evogames.core.random.Generator;

/**
 * Some runs for another machine, as JSON. The reply is the nanoseconds spent on runs and then their blocks, or -1 and
 * then why they were refused.
 */
public final class ClusterTask {
    private static final long LONGEST_NANOS = 5_000_000_000L;
    private static final long LARGEST_REPLY = 4 << 20;

    /** The runs that a machine made: all that it was given, unless they took too long or gave too much. */
    record Reply(long nanos, ByteLog blocks) {}

    private record Built(Class<?> family, long key, Model<?> model) {}

    /** Many tasks in a row have one point, whose model may have a large file to read. */
    private static volatile SoftReference<Built> lastBuilt = new SoftReference<>(null);

    private final Planner planner;
    private final List<JsonObject> batches = new ArrayList<>();

    ClusterTask(Planner planner) {
        this.planner = planner;
    }

    /** Refuses an experiment that another machine could not rebuild. */
    static void requirePortable(Specification asked) {
        Class<?> family = asked.family().getClass();
        if (!create(family).name().equals(asked.family().name())) {
            throw notPortable(family, new IllegalStateException("a new instance has another name"));
        }
        Generator.named(asked.generator().name());
    }

    void add(int index, PointRunner.PointIdentity identity, List<Integer> replicates) {
        JsonObject batch =
                Json.object("key", identity.key(), "seed_hash", identity.seedHash(), "recorded", identity.recorded());
        batch.add("values", Json.of(planner.specification().sweep().at(index)));
        batch.add("replicates", Json.of(replicates));
        batches.add(batch);
    }

    byte[] bytes() {
        JsonObject json = planner.plan().settings().toJson();
        json.addProperty("library", Library.VERSION);
        json.addProperty("family", planner.specification().family().getClass().getName());
        CompiledModel.of(planner.specification().family()).ifPresent(code -> json.add("code", code.toJson()));
        json.add("files", Json.of(planner.plan().subject().files()));
        json.add("batches", Json.of(batches));
        return json.toString().getBytes(StandardCharsets.UTF_8);
    }

    static Reply reply(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        long nanos = in.getLong();
        if (nanos < 0) {
            throw new InvalidInputException("on the cluster, " + StandardCharsets.UTF_8.decode(in));
        }
        byte[] blocks = new byte[in.remaining()];
        in.get(blocks);
        ByteLog log = new MemoryLog();
        log.append(blocks, blocks.length);
        return new Reply(nanos, log);
    }

    public static byte[] perform(byte[] task, BooleanSupplier halted) {
        long nanos = -1;
        byte[] content;
        try {
            ByteLog log = new MemoryLog();
            nanos = run(JsonParser.parseString(new String(task, StandardCharsets.UTF_8)), log, halted);
            content = new byte[(int) log.size()];
            log.read(0, content, content.length);
        } catch (InvalidInputException e) {
            content = String.valueOf(e.getMessage()).getBytes(StandardCharsets.UTF_8);
        }
        return ByteBuffer.allocate(Long.BYTES + content.length)
                .putLong(nanos)
                .put(content)
                .array();
    }

    private static long run(JsonElement task, ByteLog log, BooleanSupplier halted) {
        String library = Json.get(task, "library").getAsString();
        if (!library.equals(Library.VERSION)) {
            throw new InvalidInputException("evogames has version " + Library.VERSION + ", not " + library);
        }
        RunSettings settings = RunSettings.from(task);
        ModelFamily family = create(load(task));
        Map<String, String> files = Json.get(task, "files", Json::textsByName);
        JournalWriter writer = new JournalWriter(log);
        long started = System.nanoTime();
        batches:
        for (JsonElement batch : Json.get(task, "batches").getAsJsonArray()) {
            var identity = new PointRunner.PointIdentity(
                    Json.get(batch, "key", Json::whole),
                    Json.get(batch, "seed_hash", Json::whole),
                    Json.get(batch, "recorded", Json::count));
            Model<?> model = settings.applyTo(
                    model(family, Json.get(batch, "values", Json::textsByName), identity.key(), files));
            HeapLimit.runsThatFit(model.bytesPerRun());
            PointRunner<?> runner = new PointRunner<>(model, settings, Generator.named(settings.generator()), identity);
            for (JsonElement replicate : Json.get(batch, "replicates").getAsJsonArray()) {
                if (runner.run(replicate.getAsInt(), writer, halted) == null
                        || System.nanoTime() - started > LONGEST_NANOS
                        || log.size() > LARGEST_REPLY) {
                    break batches;
                }
            }
        }
        writer.flush();
        return System.nanoTime() - started;
    }

    private static Model<?> model(ModelFamily family, Map<String, String> values, long key, Map<String, String> files) {
        Built latest = lastBuilt.get();
        if (latest == null || latest.key != key || !latest.family.equals(family.getClass())) {
            Point point = Point.of(family, values);
            for (String path : InputFiles.paths(point).values()) {
                if (!Hashes.ofFile(path).equals(files.get(path))) {
                    throw new InvalidInputException(path + " differs from the file of that name here");
                }
            }
            latest = new Built(family.getClass(), key, HeapLimit.build(point, Point::model));
            lastBuilt = new SoftReference<>(latest);
        }
        return latest.model;
    }

    private static Class<?> load(JsonElement task) {
        String name = Json.get(task, "family").getAsString();
        if (task.getAsJsonObject().has("code")) {
            return CompiledModel.received(Json.get(task, "code")).load(name);
        }
        try {
            return Class.forName(name, false, Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException e) {
            throw new InvalidInputException(name + " is not on the class path", e);
        }
    }

    private static ModelFamily create(Class<?> family) {
        try {
            return family.asSubclass(ModelFamily.class).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw notPortable(family, e);
        }
    }

    private static InvalidInputException notPortable(Class<?> family, Exception cause) {
        return new InvalidInputException(
                "a cluster needs a ModelFamily that is a public class with a public constructor of no arguments, and "
                        + family.getName() + " is not",
                cause);
    }
}
