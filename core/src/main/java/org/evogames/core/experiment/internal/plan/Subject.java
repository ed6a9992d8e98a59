package org.evogames.core.experiment.internal.plan;

import java.util.List;
import java.util.Map;

/**
 * The model of an experiment, and its parameters.
 *
 * @param parameters those that are the same at all points, as they were given or defaulted
 * @param varying the swept names, then those whose defaults follow them
 * @param files the SHA-256 of each input file, by its path
 * @param sources the SHA-256 of each source file of the model, by its name
 * @param added the parameters that the family gained after the folder was begun
 */
public record Subject(
        String model,
        Map<String, String> parameters,
        Sweep sweep,
        List<String> varying,
        Map<String, String> files,
        Map<String, String> sources,
        List<String> added,
        ModelNotes notes) {}
