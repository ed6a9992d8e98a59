package org.evogames.examples.source.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.evogames.core.internal.CompiledModel;
import org.evogames.core.internal.Hashes;
import org.evogames.core.internal.Json;

/**
 * The classes that one model's file was last compiled to, as an entry in the {@link CacheFolder}. An entry is a line with
 * a checksum and a line of JSON. The cache only saves time, so whatever goes wrong with it means compiling again.
 */
final class CompilationCache {
    private static final Duration KEPT_FOR = Duration.ofDays(30);

    private final Optional<Path> entry;
    private final String libraries;

    CompilationCache(Path file, ClassPath classPath) {
        String key = hash(List.of(file.toAbsolutePath(), classPath.entries()).toString());
        entry = CacheFolder.find().map(folder -> folder.resolve(key + ".json"));
        libraries = hash(Runtime.version() + classPath.stamp());
    }

    /** The classes, if they were compiled from what is on the disk now. Their sources are then added to {@code stamps}. */
    Optional<CompiledModel> find(SourceStamps stamps) {
        Optional<JsonElement> json = entry.flatMap(CompilationCache::read)
                .filter(found -> Json.get(found, "libraries").getAsString().equals(libraries));
        if (json.isEmpty()) {
            return Optional.empty();
        }
        SourceStamps kept = new SourceStamps();
        kept.files().putAll(Json.get(json.get(), "files", Json::textsByName));
        kept.folders().putAll(Json.get(json.get(), "folders", Json::textsByName));
        if (!kept.areCurrent()) {
            return Optional.empty();
        }
        stamps.addAll(kept);
        return Optional.of(CompiledModel.fromJson(Json.get(json.get(), "code")));
    }

    void keep(CompiledModel code, SourceStamps stamps) {
        String json = Json.object(
                        "libraries",
                        libraries,
                        "files",
                        stamps.files(),
                        "folders",
                        stamps.folders(),
                        "code",
                        code.toJson())
                .toString();
        entry.ifPresent(file -> write(file, hash(json) + "\n" + json));
    }

    private static Optional<JsonElement> read(Path file) {
        try {
            String[] lines = Files.readString(file).split("\n", 2);
            return lines.length == 2 && lines[0].equals(hash(lines[1]))
                    ? Optional.of(JsonParser.parseString(lines[1]))
                    : Optional.empty();
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    /** The tasks of a job array write one entry at once, so each has a draft of its own, which it moves into place. */
    private static void write(Path file, String text) {
        Path folder = file.resolveSibling(".");
        try (Stream<Path> others = Files.list(folder)) {
            Path draft = Files.createTempFile(folder, "draft", ".json");
            Files.move(Files.writeString(draft, text), file, StandardCopyOption.ATOMIC_MOVE);
            for (Path other : others.toList()) {
                if (Files.getLastModifiedTime(other).toInstant().plus(KEPT_FOR).isBefore(Instant.now())) {
                    Files.delete(other);
                }
            }
        } catch (IOException unwritable) {
            // The next command compiles again.
        }
    }

    private static String hash(String text) {
        return Long.toHexString(Hashes.ofText(text));
    }
}
