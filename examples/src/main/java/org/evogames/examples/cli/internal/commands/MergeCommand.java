package org.evogames.examples.cli.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.evogames.core.experiment.Results;
import org.evogames.examples.cli.internal.terminal.Terminal;
import org.evogames.examples.replicate.internal.ComparisonFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code evogames merge}. */
@Command(
        name = "merge",
        sortOptions = false,
        description = "Join the shards of an experiment into the folder that one run would have written.")
final class MergeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The folders of all shards, in any order.")
    List<Path> shards = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write.")
    Path out = OutputFolders.RESULTS;

    @Option(names = "--no-report", description = "Do not draw report.html.")
    boolean noReport;

    /** Taken, so that a script can give every command the same files, but not loaded: this command runs no model. */
    @Option(names = "--with", hidden = true)
    List<Path> with = new ArrayList<>();

    MergeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        OutputFolders.requireWithout(out, ComparisonFile.NAME);
        return RunCommand.conclude(Results.merge(shards, out), out, !noReport, terminal);
    }
}
