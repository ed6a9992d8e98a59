package org.evogames.examples.cli.internal.commands;

import java.util.ArrayList;
import java.util.List;
import org.evogames.core.InvalidInputException;
import org.evogames.examples.input.internal.KnownModels;
import org.evogames.examples.input.internal.Request;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/**
 * The arguments {@code MODEL|FILE [NAME=VALUE]...}, for any command to take with {@code @Mixin}. A command that throws an
 * {@link InvalidInputException} ends with its message and status 2.
 */
final class ModelArguments {
    @Parameters(
            index = "0",
            paramLabel = "MODEL|FILE",
            description = "A model that 'evogames list' names, a model's FILE.java, a TOML experiment file, an ABED"
                    + " parameter file, or a results folder or its manifest.json.")
    String modelOrFile = "";

    @Parameters(
            index = "1..*",
            paramLabel = "NAME=VALUE",
            description = "A parameter's value, in place of the default or the file's. Lists are [900 100], and"
                    + " matrices [[1 0] [0 2]], [1 0; 0 2] or a CSV file.")
    List<String> assignments = new ArrayList<>();

    @Mixin
    WithFiles with = new WithFiles();

    /** What was asked for, sweeps included. */
    Request request() {
        return Request.of(new KnownModels(with.files), modelOrFile, assignments);
    }
}
