package org.evogames.examples.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.evogames.examples.cli.internal.commands.Evogames;
import org.evogames.examples.cli.internal.terminal.CheckedWriter;
import org.evogames.examples.cli.internal.terminal.ExitStatus;
import org.evogames.examples.cli.internal.terminal.ProgressDisplay;
import org.evogames.examples.cli.internal.terminal.Terminal;

/** Starts the command line. The exit status is 0 when done, 2 for bad input and 1 for anything else. */
public final class Main {
    /** Runs stop after their present step. One that takes longer is cut off, which loses no finished run. */
    private static final int SECONDS_TO_STOP = 3;

    private Main() {}

    /** Runs one command, and ends the JVM with its status. */
    public static void main(String[] arguments) {
        Terminal terminal = new Terminal(
                writer(FileDescriptor.out), writer(FileDescriptor.err), ProgressDisplay.errorsReachAScreen());
        if (Arrays.stream(arguments).anyMatch("--csv"::equalsIgnoreCase)) {
            // Whatever a model prints would otherwise land among the table's rows.
            System.setOut(System.err);
        }
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(terminal, status)));
        try {
            status.complete(Evogames.execute(terminal, arguments));
        } finally {
            status.complete(ExitStatus.OTHER);
        }
        System.exit(status.join());
    }

    /** On Ctrl-C, or a scheduler's SIGTERM, lets the command save what it has and say how to resume. */
    private static void stop(Terminal terminal, CompletableFuture<Integer> status) {
        if (!status.isDone()) {
            terminal.cancellation().cancel();
            Runtime.getRuntime()
                    .halt(status.completeOnTimeout(ExitStatus.OTHER, SECONDS_TO_STOP, TimeUnit.SECONDS)
                            .join());
        }
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return CheckedWriter.to(new FileOutputStream(stream));
    }
}
