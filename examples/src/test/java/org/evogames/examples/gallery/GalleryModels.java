package org.evogames.examples.gallery;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.evogames.core.Model;
import org.evogames.core.ModelFamily;
import org.evogames.core.Point;
import org.evogames.examples.source.internal.ModelFile;

/** Loads the files of {@code examples/gallery} as the command line does, each once. */
public final class GalleryModels {
    static final Path FOLDER = Path.of(System.getProperty("basedir", ""), "gallery");

    private static final Map<String, ModelFamily> LOADED = new ConcurrentHashMap<>();

    private GalleryModels() {}

    /** The family in {@code NAME.java}. */
    public static ModelFamily family(String name) {
        return LOADED.computeIfAbsent(name, any -> new ModelFile(FOLDER.resolve(name + ".java")).load(warning -> {}));
    }

    /** Its model at the parameters' names and values, given in turn. */
    public static Model<?> model(String name, Object... namesAndValues) {
        Map<String, Object> values = new HashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            values.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return Point.of(family(name), values).model();
    }
}
