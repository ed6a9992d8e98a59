package org.evogames.core.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.evogames.core.InvalidInputException;
import org.evogames.core.ModelFamily;
import org.jspecify.annotations.Nullable;

/**
 * The classes that were compiled from a model's {@code .java} file, with the sources that they came from. It is their
 * class loader, so whoever holds the family can find its source, to keep a copy or to send it to a cluster.
 */
public final class CompiledModel extends ClassLoader {
    /** A stack trace names each frame's class loader, which is how the user's own lines are told from the library's. */
    private static final String NAME = "model";

    private static final int MOST_CAUSES = 20;

    /** A cluster's tasks bring the same classes again and again. Loading them once keeps what the JIT has compiled. */
    private static @Nullable CompiledModel lastReceived;

    private final String mainFile;
    private final SortedMap<String, String> sources;
    private final SortedMap<String, String> classesInBase64;

    private CompiledModel(String mainFile, Map<String, String> sources, Map<String, String> classesInBase64) {
        super(NAME, libraries());
        this.mainFile = mainFile;
        this.sources = Collections.unmodifiableSortedMap(new TreeMap<>(sources));
        this.classesInBase64 = new TreeMap<>(classesInBase64);
    }

    /** Holds the {@code classes}, by their binary names, that were compiled from the {@link #sources}. */
    public static CompiledModel from(String mainFile, Map<String, String> sources, Map<String, byte[]> classes) {
        Map<String, String> encoded = new TreeMap<>();
        classes.forEach((name, bytes) -> encoded.put(name, Base64.getEncoder().encodeToString(bytes)));
        return new CompiledModel(mainFile, sources, encoded);
    }

    /** The code of {@code family}, if it was compiled from a file. */
    public static Optional<CompiledModel> of(ModelFamily family) {
        return family.getClass().getClassLoader() instanceof CompiledModel code ? Optional.of(code) : Optional.empty();
    }

    /** The loader of the classes that a model's file may use: the library's, and the user's own on the class path. */
    public static ClassLoader libraries() {
        return Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), CompiledModel.class.getClassLoader());
    }

    /** The path, among the {@link #sources}, of the file that holds the family. */
    public String mainFile() {
        return mainFile;
    }

    /** The text of the main file and of each file that it uses, by its relative path with forward slashes. */
    public SortedMap<String, String> sources() {
        return sources;
    }

    /** The SHA-256 of the sources, in hexadecimal. It is the same in any folder, and under any compiler. */
    public String hash() {
        byte[] text = Json.of(List.of(mainFile, sources)).toString().getBytes(StandardCharsets.UTF_8);
        return HexFormat.of().formatHex(Hashes.sha256().digest(text));
    }

    /** The binary names of the classes. */
    public List<String> classNames() {
        return List.copyOf(classesInBase64.keySet());
    }

    /** The class of that binary name, not yet initialised. */
    public Class<?> load(String name) {
        try {
            return loadClass(name);
        } catch (ClassNotFoundException e) {
            throw new InvalidInputException(mainFile + " has no class " + name, e);
        }
    }

    /** The sources and the classes, for the compiler's cache or a cluster's task. A results folder never holds this. */
    public JsonObject toJson() {
        return Json.object("main", mainFile, "sources", sources, "classes", classesInBase64);
    }

    /** Reads what {@link #toJson} wrote. */
    public static CompiledModel fromJson(JsonElement json) {
        return new CompiledModel(
                Json.get(json, "main", JsonElement::getAsString),
                Json.get(json, "sources", Json::textsByName),
                Json.get(json, "classes", Json::textsByName));
    }

    /** As {@link #fromJson}, but it returns the instance of the call before if that had the same code. */
    public static synchronized CompiledModel received(JsonElement json) {
        if (lastReceived == null || !lastReceived.toJson().equals(json)) {
            lastReceived = fromJson(json);
        }
        return lastReceived;
    }

    /** The innermost line of a model's file that {@code thrown} or a cause of it passed, as in {@code Ants.java:12}. */
    public static Optional<String> placeOf(Throwable thrown) {
        return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .flatMap(cause -> ownFrames(cause).stream().limit(1))
                .reduce((outer, inner) -> inner)
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber());
    }

    /** The frames of the stack trace of {@code thrown} that lie in a model's file, innermost first. */
    public static List<StackTraceElement> ownFrames(Throwable thrown) {
        return Arrays.stream(thrown.getStackTrace())
                .filter(frame -> NAME.equals(frame.getClassLoaderName()))
                .toList();
    }

    /** The file's own classes come first, since the class path may hold an older build of the same model. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        String encoded = classesInBase64.get(name);
        if (encoded == null) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            byte[] bytes = Base64.getDecoder().decode(encoded);
            return defineClass(name, bytes, 0, bytes.length);
        }
    }
}
