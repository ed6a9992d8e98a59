package org.evogames.examples.input.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evogames.core.InvalidInputException;
import org.evogames.core.ModelFamily;
import org.evogames.core.internal.Names;
import org.evogames.examples.pictures.internal.ShellCommand;
import org.evogames.examples.source.internal.Gallery;
import org.evogames.examples.source.internal.ModelFile;
import org.evogames.examples.source.internal.NewModel;

/**
 * The families that one command can use: those of the {@code .java} files that it names, and then those on the class path.
 * A name that is read from an experiment file or a manifest is only looked up here, and never leads to compiling anything.
 */
public final class KnownModels {
    private final ModelFamilies registered = ModelFamilies.load();
    private final Map<ModelFile, ModelFamily> files = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /** Compiles and loads the files of {@code --with}. */
    public KnownModels(List<Path> with) {
        with.forEach(this::load);
    }

    /** The families on the class path. */
    public ModelFamilies registered() {
        return registered;
    }

    /** The family of each file that the command names. */
    public Map<ModelFile, ModelFamily> files() {
        return Collections.unmodifiableMap(files);
    }

    /** What the user should know about the files, given that the command uses {@code family}. */
    List<String> warnings(ModelFamily family) {
        List<String> all = new ArrayList<>(warnings);
        if (!files.isEmpty() && !files.containsValue(family)) {
            files.forEach((file, unused) -> all.add("--with " + file.path() + " has no effect: it holds the model "
                    + unused.name() + ", and this command uses " + family.name()));
        }
        return all;
    }

    /** The family in a file that the command names. */
    ModelFamily load(Path path) {
        for (Map.Entry<ModelFile, ModelFamily> loaded : files.entrySet()) {
            if (absolute(loaded.getKey().path()).equals(absolute(path))) {
                return loaded.getValue();
            }
        }
        ModelFile file = new ModelFile(path);
        ModelFamily family = file.load(warnings::add);
        if (inFiles(family.name()).isPresent()) {
            throw new InvalidInputException("two of the files given hold a model named '" + family.name()
                    + "': leave out " + path + " or the other");
        }
        files.put(file, family);
        return family;
    }

    /** The family of that name. One in a file hides one on the class path. */
    Optional<ModelFamily> find(String name) {
        return inFiles(name).or(() -> registered.find(name));
    }

    /** The family that the user typed the name of. */
    ModelFamily typed(String name) {
        return find(name).orElseThrow(() -> {
            Path file = likelyFile(Path.of(""), name);
            return Files.exists(file)
                    ? unknown(name, "for the model in " + file + ", give the name of that file")
                    : Gallery.find(name)
                            .map(example -> new InvalidInputException(example.name()
                                    + " is in the gallery: copy it with 'evogames new " + example.name() + " --from "
                                    + example.name() + "', and then name " + example.name() + ".java"))
                            .orElseGet(() -> new InvalidInputException(registered.unknown(name)));
        });
    }

    /** The family that an experiment file or a manifest calls {@code name}, which may be that of its source. */
    ModelFamily namedIn(Path document, String name) {
        if (!name.endsWith(".java")) {
            return find(name)
                    .orElseThrow(() ->
                            unknown(name, "if it is a model in a file, add " + option(likelyFile(document, name))));
        }
        Path source = Locations.path(Locations.beside(document, name));
        return files.entrySet().stream()
                .filter(loaded -> source.endsWith(loaded.getKey().path().getFileName()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> needs(name, source));
    }

    /** The family of a results folder that was made from a file, of which the folder has a {@code copy}. */
    ModelFamily madeFrom(Path copy, String name) {
        return inFiles(name).orElseThrow(() -> needs(name, copy));
    }

    private Optional<ModelFamily> inFiles(String name) {
        return files.values().stream()
                .filter(family -> Names.normal(family.name()).equals(Names.normal(name)))
                .findFirst();
    }

    private InvalidInputException unknown(String name, String advice) {
        return new InvalidInputException(registered.unknown(name) + "; " + advice);
    }

    private static InvalidInputException needs(String name, Path source) {
        return new InvalidInputException("the model " + name + " is Java code, which runs only if the command names its"
                + " file: if you trust that code, add " + option(source));
    }

    private static String option(Path source) {
        return ShellCommand.of(List.of("--with", source.normalize().toString()));
    }

    private static Path likelyFile(Path neighbour, String name) {
        Path asNamed = Locations.path(Locations.beside(neighbour, name + ".java"));
        return Files.exists(asNamed) ? asNamed : neighbour.resolveSibling(NewModel.className(name) + ".java");
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
