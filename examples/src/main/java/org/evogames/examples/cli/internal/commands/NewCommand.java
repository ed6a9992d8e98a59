package org.evogames.examples.cli.internal.commands;

import java.nio.file.Path;
import java.util.List;
import org.evogames.examples.cli.internal.terminal.Terminal;
import org.evogames.examples.pictures.internal.ShellCommand;
import org.evogames.examples.source.internal.Gallery;
import org.evogames.examples.source.internal.NewModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code evogames new}. */
@Command(
        name = "new",
        description = "Write NAME.java, a small model to edit and run. It overwrites nothing.",
        footer = "%nExample: evogames new Neighbours --from Segregation")
final class NewCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "NAME", description = "The name of the model's class, which may follow a folder.")
    Path name = Path.of("");

    @Option(
            names = "--from",
            paramLabel = "EXAMPLE",
            description =
                    "Start from a model of the gallery, which 'evogames list' names. Default: " + Gallery.STARTER + ".")
    String example = Gallery.STARTER;

    NewCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        String file = ShellCommand.of(
                List.of(NewModel.write(name, Gallery.named(example)).toString()));
        terminal.out().println("Wrote " + file + ". Next:");
        terminal.out().println("  evogames explore " + file + "        to watch it, and each edit that you save");
        terminal.out().println("  evogames run " + file + " --runs 20  to measure it");
    }
}
