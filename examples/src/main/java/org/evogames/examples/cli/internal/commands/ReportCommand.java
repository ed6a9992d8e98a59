package org.evogames.examples.cli.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evogames.examples.cli.internal.terminal.Terminal;
import org.evogames.examples.report.internal.ReportWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code evogames report}. */
@Command(name = "report", description = "Draw report.html for a results folder.")
final class ReportCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "DIR",
            description = "A folder that run, merge, demo, replicate or your own program wrote.")
    Path folder = OutputFolders.RESULTS;

    /** Taken, so that a script can give every command the same files, but not loaded: this command runs no model. */
    @Option(names = "--with", hidden = true)
    List<Path> with = new ArrayList<>();

    ReportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        draw(folder, terminal);
    }

    static void draw(Path folder, Terminal terminal) {
        terminal.out().println("Report: " + ReportWriter.write(folder, terminal::warn));
    }
}
