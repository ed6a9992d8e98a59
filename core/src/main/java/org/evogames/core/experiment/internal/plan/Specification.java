package org.evogames.core.experiment.internal.plan;

import java.util.List;
import java.util.Map;
import org.evogames.core.ModelFamily;
import org.evogames.core.random.Generator;

/**
 * An experiment as it was asked for, before any model is built.
 *
 * @param anonymous whether it is a bare model, which has no name or parameters to be known by
 * @param expectedFiles the hashes of the input files of the experiment that this repeats
 * @param expectedLibrary the version that ran that experiment
 * @param warnings what was doubtful in the files that it was read from
 */
public record Specification(
        ModelFamily family,
        boolean anonymous,
        Sources sources,
        Sweep sweep,
        RunSettings settings,
        Generator generator,
        Map<String, String> expectedFiles,
        String expectedLibrary,
        List<String> warnings) {}
