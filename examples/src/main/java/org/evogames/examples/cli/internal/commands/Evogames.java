package org.evogames.examples.cli.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.evogames.core.InvalidInputException;
import org.evogames.core.internal.FileNames;
import org.evogames.examples.cli.internal.terminal.CheckedWriter;
import org.evogames.examples.cli.internal.terminal.ExitStatus;
import org.evogames.examples.cli.internal.terminal.Terminal;
import org.evogames.examples.cli.internal.terminal.TextTable;
import org.evogames.examples.input.internal.ValueList;
import org.evogames.examples.replicate.internal.Study;
import org.evogames.examples.studies.internal.DemoCase;
import org.evogames.examples.studies.internal.Studies;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The commands, and how arguments reach them. */
@Command(
        name = "evogames",
        description = "Agent-based evolutionary games and learning.",
        versionProvider = Version.class,
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "%nStart with 'evogames demo', or 'evogames new MyModel'. 'evogames COMMAND --help' explains a command.",
            "Exit status: 0 done, 2 bad input, 1 anything else."
        })
public final class Evogames {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = Integer.MAX_VALUE,
            description = "Show this help.")
    boolean wantsHelp;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean wantsVersion;

    /** Runs one command and returns its exit status. */
    public static int execute(Terminal terminal, String... arguments) {
        return execute(terminal, DemoCase.all(), Studies.all(), arguments);
    }

    /** The same, with other work for {@code demo} and {@code replicate}. */
    public static int execute(Terminal terminal, List<DemoCase> cases, List<Study> studies, String... arguments) {
        int status = dispatch(terminal, cases, studies, arguments);
        Optional<String> failure = CheckedWriter.failure(terminal.out());
        failure.ifPresent(cause -> terminal.error("cannot write to standard output: " + cause));
        terminal.err().flush();
        return failure.isPresent() && status == 0 ? ExitStatus.OTHER : status;
    }

    private static int dispatch(Terminal terminal, List<DemoCase> cases, List<Study> studies, String[] arguments) {
        CommandLine line = new CommandLine(new Evogames())
                .addSubcommand(new DemoCommand(terminal, cases))
                .addSubcommand(new NewCommand(terminal))
                .addSubcommand(new ExploreCommand(terminal))
                .addSubcommand(new ListCommand(terminal))
                .addSubcommand(new DescribeCommand(terminal))
                .addSubcommand(new NetworkCommand(terminal))
                .addSubcommand(RunCommand.spec(terminal))
                .addSubcommand(new MergeCommand(terminal))
                .addSubcommand(new ReplicateCommand(terminal, studies))
                .addSubcommand(new ReportCommand(terminal))
                .addSubcommand(new DynamicCommand(terminal))
                .addSubcommand(new ChainCommand(terminal))
                .addSubcommand(new FixationCommand(terminal));
        line.registerConverter(Path.class, FileNames::path)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setOptionsCaseInsensitive(true)
                .setSubcommandsCaseInsensitive(true)
                .setUsageHelpWidth(TextTable.WIDTH)
                .setUsageHelpLongOptionsMaxWidth(28)
                .setParameterExceptionHandler((refusal, all) -> ExitStatus.report(terminal, refusal))
                .setExecutionExceptionHandler((failure, command, parsed) -> ExitStatus.report(terminal, failure));
        try {
            if (arguments.length == 0) {
                line.usage(terminal.err());
                return ExitStatus.BAD_INPUT;
            }
            if (arguments[0].equals("help")) {
                return line.execute(
                        arguments.length == 1 ? new String[] {"--help"} : new String[] {arguments[1], "--help"});
            }
            return line.execute(rejoined(arguments));
        } catch (InvalidInputException | OutOfMemoryError | StackOverflowError | AssertionError | LinkageError e) {
            return ExitStatus.report(terminal, e);
        }
    }

    /** A shell splits an unquoted {@code payoffs=[[1 -1] [-1 1]]} at its spaces, and {@code -1]} looks like an option. */
    private static String[] rejoined(String... words) {
        List<String> arguments = new ArrayList<>();
        boolean open = false;
        for (String word : words) {
            boolean continues =
                    open && !word.startsWith("--") && !word.matches("(?!n(row|col)=|byrow=|dtype=)[\\w-]+=.*");
            String argument = continues ? arguments.remove(arguments.size() - 1) + " " + word : word;
            arguments.add(argument);
            open = argument.matches("(?s)[\\w-]+=[\\w.]*[\\[({].*") && ValueList.openBrackets(argument) > 0;
        }
        return arguments.toArray(String[]::new);
    }
}
