package org.evogames.examples.input.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.evogames.core.InvalidInputException;
import org.evogames.core.ModelFamily;
import org.evogames.core.experiment.Manifest;
import org.evogames.core.experiment.internal.folder.ResultsFolder;
import org.evogames.core.experiment.internal.plan.Sources;
import org.evogames.core.internal.TextFiles;
import org.evogames.examples.source.internal.ModelFile;

/** Tells the kinds of experiment file apart, by what they hold where their names do not say. */
final class ExperimentFileReader {
    static final int MAX_BYTES = 4 << 20;

    private ExperimentFileReader() {}

    static Request read(Path file, KnownModels known) {
        List<String> warnings = new ArrayList<>();
        Request request = read(file, known, warnings::add);
        warnings.forEach(request::warn);
        return request;
    }

    private static Request read(Path file, KnownModels known, Consumer<String> warnings) {
        if (ModelFile.isSource(file)) {
            return new Request(known.load(file));
        }
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (Files.isDirectory(file) || name.endsWith(".json")) {
            return repeating(file, known);
        }
        String text = TextFiles.read(file, MAX_BYTES, warnings);
        if (text.stripLeading().startsWith("{")) {
            return repeating(file, known);
        }
        Optional<AbedFile> abed = name.endsWith(".toml") ? Optional.empty() : AbedFile.parse(file, text);
        if (abed.isEmpty() && name.matches(".*\\.(csv|tsv|gml|graphml)")) {
            throw new InvalidInputException(file + " is not an ABED parameter file, whose lines are such as"
                    + " n-of-agents,100; if it is a network or a matrix, give it to a model as network=" + file
                    + " or payoffs=" + file);
        }
        return abed.map(AbedModel::of).orElseGet(() -> TomlFile.read(file, text, known));
    }

    private static Request repeating(Path path, KnownModels known) {
        Manifest manifest = Manifest.read(path);
        Path file = Files.isDirectory(path) ? path.resolve(ResultsFolder.MANIFEST) : path;
        ModelFamily family = manifest.sources().keySet().stream()
                .findFirst()
                .map(main -> known.madeFrom(
                        file.resolveSibling(Sources.FOLDER).resolve(Locations.path(main)), manifest.model()))
                .orElseGet(() -> known.namedIn(file, manifest.model()));
        return new Request(family, manifest, file);
    }
}
