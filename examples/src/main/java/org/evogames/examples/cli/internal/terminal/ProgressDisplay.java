package org.evogames.examples.cli.internal.terminal;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.evogames.core.experiment.Experiment;
import org.evogames.core.experiment.Listener;
import org.evogames.core.experiment.Manifest;
import org.evogames.core.experiment.Progress;
import org.jspecify.annotations.Nullable;

/** Shows runs done and time left: as a bar on a screen, and as a line now and then in a log. */
public final class ProgressDisplay implements Listener, AutoCloseable {
    private static final int COLUMNS = 79;
    private static final int LONGEST_TITLE = 24;
    private static final Duration BETWEEN_LINES = Duration.ofSeconds(30);
    private static final Duration BETWEEN_CHECKS = Duration.ofSeconds(5);
    private static final Duration BEFORE_INPUTS = Duration.ofSeconds(2);

    private final Terminal terminal;
    private String title;
    private List<String> pending;
    private List<String> inputs = List.of();
    private @Nullable ProgressBar bar;
    private long lastLine = System.nanoTime();
    private long lastCheck = lastLine;
    private boolean started;
    private boolean drawing;

    public ProgressDisplay(Terminal terminal, String title) {
        this(terminal, title, List.of());
    }

    /** {@code pending} warnings wait until the work starts, so that a refusal stays one line. */
    public ProgressDisplay(Terminal terminal, String title, List<String> pending) {
        this.terminal = terminal;
        this.title = title;
        this.pending = pending;
    }

    /** Whether standard error is a terminal. Java tells only of the other two streams, so Linux is asked directly. */
    public static boolean errorsReachAScreen() {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return hasConsole();
        }
    }

    @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on every JDK but 22 to 24.
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    /** {@code experiment}, shown here and stopped by Ctrl-C. */
    public Experiment following(Experiment experiment) {
        return experiment.listener(this).cancellation(terminal.cancellation());
    }

    /** Starts the next part of the work. */
    public void stage(String next) {
        close();
        title = next;
        started = false;
    }

    @Override
    public void checking(int checked, int points) {
        // One display follows many experiments, and each starts the clock anew.
        if (checked == 0) {
            lastCheck = System.nanoTime();
        } else if (System.nanoTime() - lastCheck > BETWEEN_CHECKS.toNanos()) {
            close();
            terminal.err().println(title + ": " + checked + " of " + points + " points checked");
            lastCheck = System.nanoTime();
        }
    }

    @Override
    public void planned(Manifest manifest) {
        inputs = manifest.inputs();
    }

    @Override
    public void progress(Progress progress) {
        // The results will say it too, but nobody should wait for them to learn that a file was misread.
        if (!inputs.isEmpty() && System.nanoTime() - lastLine > BEFORE_INPUTS.toNanos()) {
            close();
            inputs.forEach(line -> terminal.err().println("Read " + Terminal.oneLine(line)));
            inputs = List.of();
        }
        pending.forEach(this::warning);
        pending = List.of();
        if (!started && progress.reused() > 0) {
            terminal.err()
                    .println(title + ": " + progress.reused() + " of " + progress.total()
                            + " runs are in the folder already");
        }
        started = true;
        String state = progress.timeLeft().map(left -> clock(left) + " left").orElse("")
                + (progress.failed() > 0 ? ", " + progress.failed() + " failed" : "");
        if (terminal.interactive()) {
            bar = bar == null ? newBar(progress.total()) : bar;
            bar.maxHint(progress.total()).stepTo(progress.done()).setExtraMessage(state);
        } else if (System.nanoTime() - lastLine >= BETWEEN_LINES.toNanos()) {
            lastLine = System.nanoTime();
            terminal.err()
                    .println(title + ": " + progress.done() + " of " + progress.total() + " runs"
                            + (state.isEmpty() ? "" : ", " + state));
        }
    }

    @Override
    public void warning(String message) {
        close();
        terminal.warn(message);
    }

    @Override
    public void notice(String message) {
        close();
        terminal.err().println(Terminal.oneLine(message));
    }

    /** Takes the bar off the screen. */
    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            bar = null;
            erase();
        }
    }

    private ProgressBar newBar(long total) {
        setDrawing(true);
        return ProgressBar.builder()
                .setTaskName(title.substring(0, Math.min(title.length(), LONGEST_TITLE)))
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .hideEta()
                .setUpdateIntervalMillis(200)
                .continuousUpdate()
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, COLUMNS))
                .build();
    }

    private synchronized void setDrawing(boolean on) {
        drawing = on;
    }

    /** Called on the bar's own thread, perhaps once more after the bar was closed. */
    private synchronized void draw(String line) {
        if (drawing) {
            terminal.err().print("\r" + line + " ".repeat(Math.max(0, COLUMNS - line.length())) + "\r");
            terminal.err().flush();
        }
    }

    private synchronized void erase() {
        draw("");
        drawing = false;
    }

    private static String clock(Duration time) {
        return String.format(Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
    }
}
