package org.evogames.examples.input;

import java.nio.file.Path;
import java.util.List;
import org.evogames.core.experiment.Experiment;
import org.evogames.examples.input.internal.Request;

/**
 * Reads the files that {@code evogames run} takes: a TOML experiment file, an ABED parameter file, a {@code manifest.json},
 * or a model's {@code .java} file, which is compiled and run. The model that a file names is looked for among the built-in ones and those on the class path.
 *
 * <pre>{@code
 * Results results = ExperimentFiles.read(Path.of("experiments/pricing.toml")).runs(5).run();
 * }</pre>
 */
public final class ExperimentFiles {
    private ExperimentFiles() {}

    /**
     * Returns the experiment that {@code file} describes. A file's {@code out} is for the command line alone.
     *
     * @throws org.evogames.core.InvalidInputException if the file is refused, with its line where one is at fault
     */
    public static Experiment read(Path file) {
        return Request.read(file).experiment();
    }

    /**
     * Returns the experiment that {@code file} describes, whose model may be in a {@code .java} file, as with {@code
     * --with} on the command line.
     *
     * @param file an experiment file, a results folder or its manifest
     * @param with sources of {@link org.evogames.core.ModelFamily} classes, which are compiled and run. No source is
     *     compiled because {@code file} names it
     * @return the experiment
     * @throws org.evogames.core.InvalidInputException if a file is refused, or does not compile
     */
    public static Experiment read(Path file, List<Path> with) {
        return Request.read(file, with.toArray(Path[]::new)).experiment();
    }
}
