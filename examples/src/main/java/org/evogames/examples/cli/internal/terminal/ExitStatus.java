package org.evogames.examples.cli.internal.terminal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.evogames.core.InvalidInputException;
import org.evogames.core.internal.CompiledModel;
import org.evogames.core.internal.Names;
import org.evogames.examples.source.internal.CompileErrors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ends a command early into one line and an exit status. Only a defect gets a stack trace. */
public final class ExitStatus {
    public static final int OTHER = 1;
    public static final int BAD_INPUT = 2;

    private static final int MOST_CALLERS = 10;

    private ExitStatus() {}

    public static int report(Terminal terminal, Throwable failure) {
        if (failure.getCause() instanceof CompileErrors) {
            List<String> lines = String.valueOf(failure.getMessage()).lines().toList();
            terminal.error(lines.get(0));
            lines.stream().skip(1).forEach(line -> terminal.err().println(line.replaceAll("[\\p{Cc}&&[^\\t]]", " ")));
            return BAD_INPUT;
        }
        if (failure instanceof InvalidInputException) {
            terminal.error(String.valueOf(failure.getMessage()));
            return BAD_INPUT;
        }
        if (failure instanceof ParameterException && failure.getCause() instanceof InvalidInputException ofAPath) {
            return report(terminal, ofAPath);
        }
        if (failure instanceof ParameterException refusal) {
            CommandSpec command = refusal.getCommandLine().getCommandSpec();
            terminal.error(usage(refusal, command) + " (see '" + command.qualifiedName() + " --help')");
            return BAD_INPUT;
        }
        if (failure instanceof OutOfMemoryError) {
            terminal.error("out of memory in a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB: give Java more, as with JAVA_OPTS=-Xmx8g");
        } else if (failure instanceof CancellationException
                || failure instanceof UncheckedIOException
                || failure instanceof IOException) {
            terminal.error(String.valueOf(failure.getMessage()));
        } else if (failure.getCause() instanceof OutOfMemoryError cause) {
            return report(terminal, cause);
        } else if (CompiledModel.placeOf(failure).isPresent()) {
            reportInModelFile(terminal, failure);
        } else {
            terminal.error("failed unexpectedly, through a defect in evogames or in the model:");
            failure.printStackTrace(terminal.err());
        }
        return OTHER;
    }

    /** Leads with the user's own line, and lists only the calls that lie in the model's files. */
    private static void reportInModelFile(Terminal terminal, Throwable failure) {
        Throwable own = failure;
        while (own.getCause() != null && CompiledModel.placeOf(own.getCause()).isPresent()) {
            own = own.getCause();
        }
        terminal.error(CompiledModel.placeOf(own).orElseThrow() + ": " + own);
        CompiledModel.ownFrames(own).stream()
                .skip(1)
                .limit(MOST_CALLERS)
                .forEach(frame ->
                        terminal.err().println("  called from " + frame.getFileName() + ":" + frame.getLineNumber()));
    }

    private static String usage(ParameterException refusal, CommandSpec command) {
        if (!(refusal instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            String message = String.valueOf(refusal.getMessage());
            return Character.toLowerCase(message.charAt(0)) + message.substring(1);
        }
        String typed = unmatched.getUnmatched().get(0);
        if (typed.startsWith("-")) {
            List<String> options =
                    command.options().stream().map(OptionSpec::longestName).toList();
            return Names.unknown("option", typed.replaceFirst("=.*", ""), options)
                    .replace('_', '-');
        }
        return command.subcommands().isEmpty()
                ? "unexpected argument '" + typed + "'"
                : Names.unknown("command", typed, command.subcommands().keySet());
    }
}
