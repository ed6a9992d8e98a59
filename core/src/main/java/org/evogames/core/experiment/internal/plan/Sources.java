package org.evogames.core.experiment.internal.plan;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evogames.core.ModelFamily;
import org.evogames.core.Require;
import org.evogames.core.internal.CompiledModel;
import org.evogames.core.internal.Hashes;

/**
 * The source files that a model was compiled from. A results folder keeps copies for people to read, and knows the model by
 * their hashes.
 *
 * @param texts the text of each file, by its relative path, with the file that holds the family first
 */
public record Sources(Map<String, String> texts) {
    /** Where in a results folder the copies are. */
    public static final String FOLDER = "source";

    private static final long LARGEST = 64 << 20;
    private static final Pattern STEP_OF_A_PATH = Pattern.compile("(?!\\.+$)[^\\\\:\\p{Cntrl}]+");

    /** Those of a family that was compiled from a file; none for one from the class path. */
    public static Sources of(ModelFamily family) {
        Map<String, String> texts = new LinkedHashMap<>();
        CompiledModel.of(family).ifPresent(code -> {
            texts.put(code.mainFile(), "");
            texts.putAll(code.sources());
        });
        return new Sources(checked(texts));
    }

    /** Returns {@code byPath}. Refuses a path that could lead out of the folder, as a foreign manifest's might. */
    public static Map<String, String> checked(Map<String, String> byPath) {
        for (String path : byPath.keySet()) {
            Require.that(
                    Stream.of(path.split("/", -1)).allMatch(STEP_OF_A_PATH.asMatchPredicate()),
                    "source",
                    path,
                    "a relative path with / between its folders, and no . or ..");
        }
        return byPath;
    }

    /** The SHA-256 of each file in UTF-8. */
    public Map<String, String> hashes() {
        Map<String, String> hashes = new LinkedHashMap<>(texts);
        hashes.replaceAll((name, text) -> hash(text));
        return hashes;
    }

    /** The first file that two sets of hashes do not agree on. */
    public static Optional<String> difference(Map<String, String> some, Map<String, String> others) {
        return Stream.concat(some.keySet().stream(), others.keySet().stream())
                .filter(name -> !Objects.equals(some.get(name), others.get(name)))
                .findFirst();
    }

    /** The text of a results folder's copy of a source file; empty if that is missing or no longer has this hash. */
    public static Optional<String> copyIn(Path folder, String name, String hash) {
        try {
            Path copy = folder.resolve(FOLDER).resolve(name);
            return Files.isRegularFile(copy) && Files.size(copy) <= LARGEST
                    ? Optional.of(Files.readString(copy))
                            .filter(text -> hash(text).equals(hash))
                    : Optional.empty();
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static String hash(String text) {
        return HexFormat.of().formatHex(Hashes.sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
    }
}
