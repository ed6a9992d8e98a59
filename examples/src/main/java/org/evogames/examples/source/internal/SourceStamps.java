package org.evogames.examples.source.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.evogames.core.InvalidInputException;
import org.evogames.core.internal.Hashes;
import org.evogames.core.internal.TextFiles;

/**
 * Reads sources and lists folders for a compilation, and keeps a hash of each answer. While all those hashes still hold,
 * compiling again would give the same classes. Folders count because a new file can hide an imported class.
 */
final class SourceStamps {
    private static final int MOST_BYTES = 16 << 20;
    private static final String UNREADABLE = "unreadable";

    /** By absolute path. */
    private final Map<String, String> files = new TreeMap<>();

    private final Map<String, String> folders = new TreeMap<>();

    String read(Path file, Consumer<String> warnings) {
        String key = file.toAbsolutePath().toString();
        files.put(key, UNREADABLE);
        String text = TextFiles.read(file, MOST_BYTES, warnings);
        files.put(key, hash(text));
        return text;
    }

    /** The names of the files in {@code folder} that could each hold a class; none if there is no such folder. */
    List<String> list(Path folder) {
        List<String> names;
        try (Stream<Path> entries = Files.list(folder.toAbsolutePath())) {
            names = entries.map(entry -> entry.getFileName().toString())
                    .filter(name -> name.matches(JavaText.IDENTIFIER + "\\.java"))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException noFolder) {
            names = List.of();
        }
        folders.put(folder.toAbsolutePath().toString(), hash(names.toString()));
        return names;
    }

    Map<String, String> files() {
        return files;
    }

    Map<String, String> folders() {
        return folders;
    }

    void addAll(SourceStamps others) {
        files.putAll(others.files);
        folders.putAll(others.folders);
    }

    boolean areCurrent() {
        SourceStamps now = new SourceStamps();
        folders.keySet().forEach(folder -> now.list(Path.of(folder)));
        for (String file : files.keySet()) {
            try {
                now.read(Path.of(file), warning -> {});
            } catch (InvalidInputException unreadable) {
                // Its stamp says so.
            }
        }
        return now.files.equals(files) && now.folders.equals(folders);
    }

    private static String hash(String text) {
        return Long.toHexString(Hashes.ofText(text));
    }
}
