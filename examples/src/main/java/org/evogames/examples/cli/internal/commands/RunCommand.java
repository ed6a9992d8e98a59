package org.evogames.examples.cli.internal.commands;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.evogames.core.InvalidInputException;
import org.evogames.core.experiment.Experiment;
import org.evogames.core.experiment.Results;
import org.evogames.core.internal.ReportFile;
import org.evogames.examples.cli.internal.terminal.ExitStatus;
import org.evogames.examples.cli.internal.terminal.ProgressDisplay;
import org.evogames.examples.cli.internal.terminal.SummaryTable;
import org.evogames.examples.cli.internal.terminal.Terminal;
import org.evogames.examples.input.internal.Request;
import org.evogames.examples.replicate.internal.ComparisonFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** {@code evogames run}. */
@Command(
        name = "run",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "Run a model, or a sweep of it, into a results folder.",
            "Commas make a sweep (noise=0,0.1), and so do ranges (noise=0..0.2:0.05). Several swept names make their"
                    + " grid. The same command, given again, resumes."
        },
        footer = "%nExample: evogames run pricing market=circle rule=imitate-best,wcld --runs 100")
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    ModelArguments arguments = new ModelArguments();

    @Mixin
    RunOptions options = new RunOptions();

    @Option(order = 102, names = "--no-report", description = "Do not draw report.html.")
    boolean noReport;

    @Option(
            order = 103,
            names = "--csv",
            description = "Print runs.csv in place of the summary, and all else on standard error.")
    boolean csv;

    private RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** The command with all its options. */
    static CommandSpec spec(Terminal terminal) {
        RunCommand command = new RunCommand(terminal);
        CommandSpec spec = CommandSpec.forAnnotatedObject(command);
        command.options.addSettingsTo(spec);
        return spec;
    }

    @Override
    public Integer call() {
        Request request = arguments.request();
        options.applyTo(request);
        Experiment experiment = request.experiment();
        Path folder = OutputFolders.of(request);
        OutputFolders.requireWithout(folder, ComparisonFile.NAME);
        Results results;
        try (ProgressDisplay display =
                new ProgressDisplay(terminal, request.family().name(), request.warnings())) {
            results = run(display.following(experiment), folder);
        } catch (InvalidInputException refusal) {
            throw request.explain(refusal);
        }
        if (!csv) {
            return conclude(results, folder, !noReport, terminal);
        }
        printRuns(folder.resolve("runs.csv"));
        SummaryTable.warnOfRunsCutShort(results, terminal);
        return pointToFolder(results, folder, !noReport, terminal.withResultsOnErr());
    }

    private void printRuns(Path file) {
        try (Reader rows = Files.newBufferedReader(file)) {
            rows.transferTo(terminal.out());
            terminal.out().flush();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file + ": " + e, e);
        }
    }

    static Results run(Experiment experiment, Path folder) {
        try {
            return experiment.run(folder);
        } catch (CancellationException e) {
            throw new CancellationException(
                    "interrupted: finished runs are kept in " + folder + ", and the same command resumes");
        }
    }

    /** Prints the summary, draws the report, and returns the exit status. */
    static int conclude(Results results, Path folder, boolean report, Terminal terminal) {
        if (results.manifest().shard().isEmpty()) {
            SummaryTable.print(results, terminal);
            terminal.out().println();
        }
        return pointToFolder(results, folder, report, terminal);
    }

    /** Says what was read and where the results are, draws the report, and returns the exit status. */
    private static int pointToFolder(Results results, Path folder, boolean report, Terminal terminal) {
        results.manifest().inputs().forEach(line -> terminal.out().println("Read " + Terminal.oneLine(line)));
        if (results.manifest().shard().isPresent()) {
            terminal.out().println("Shard " + results.manifest().shard().get() + ": " + folder);
            terminal.err().println("When all shards are done, join their folders with 'evogames merge'.");
        } else {
            terminal.out().println("Results: " + folder);
            for (String table : results.manifest().recorded()) {
                terminal.out().println("Recorded: " + folder.resolve(table + ".csv"));
            }
            if (report) {
                // Whatever changes the results removes their report, so one that is there is up to date.
                ReportFile.find(folder)
                        .ifPresentOrElse(
                                page -> terminal.out().println("Report: " + page),
                                () -> ReportCommand.draw(folder, terminal));
            }
        }
        long failures = results.failures();
        if (failures > 0) {
            terminal.error(failures + " of the runs failed: " + folder.resolve("failures.csv")
                    + " has their seeds and causes");
            return ExitStatus.OTHER;
        }
        return 0;
    }
}
