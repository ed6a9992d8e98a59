package org.evogames.examples.cli.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option {@code --with}, for any command to take with {@code @Mixin}. */
final class WithFiles {
    @Option(
            order = 200,
            names = "--with",
            paramLabel = "FILE.java",
            description = "Make the model in this file known, for an experiment file or a results folder that names it."
                    + " Code runs only if you name its file.")
    List<Path> files = new ArrayList<>();
}
