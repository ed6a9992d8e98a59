package org.evogames.examples.cli.internal.terminal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.ObjDoubleConsumer;

/** Shows what a long calculation is doing, once it has taken some seconds, and stops it at Ctrl-C. Thread-safe. */
public final class TaskProgress implements ObjDoubleConsumer<String> {
    private static final Duration SILENCE = Duration.ofSeconds(3);
    private static final Duration ON_A_SCREEN = Duration.ofMillis(250);
    private static final Duration IN_A_LOG = Duration.ofSeconds(15);

    private final Terminal terminal;
    private final long start = System.nanoTime();
    private volatile long due = start + SILENCE.toNanos();
    private int shown;
    private String preface = "";

    public TaskProgress(Terminal terminal) {
        this.terminal = terminal;
    }

    /** {@code share} is how much of the task is done, or NaN if that is not known. */
    @Override
    public void accept(String task, double share) {
        if (terminal.cancellation().isCancelled()) {
            throw new CancellationException("stopped while " + task);
        }
        if (System.nanoTime() - due >= 0) {
            show(task + (Double.isNaN(share) ? "" : ": " + percentage(share)));
        }
    }

    /** Rounded down, with enough decimals for slow work to be seen to move. */
    private static String percentage(double share) {
        int decimals = share < 0.01 ? 2 : share < 0.1 ? 1 : 0;
        return BigDecimal.valueOf(100 * share).setScale(decimals, RoundingMode.DOWN) + "%";
    }

    /** Has {@code sentence} printed above the next line of progress, if there is one. */
    public synchronized void precedeWith(String sentence) {
        preface = sentence + System.lineSeparator();
    }

    private synchronized void show(String state) {
        long now = System.nanoTime();
        due = now + (terminal.interactive() ? ON_A_SCREEN : IN_A_LOG).toNanos();
        String line = state + " (" + Duration.ofNanos(now - start).toSeconds() + " s)";
        clear();
        terminal.err().print(preface + line + (terminal.interactive() ? "" : System.lineSeparator()));
        preface = "";
        terminal.err().flush();
        shown = terminal.interactive() ? line.length() : 0;
    }

    /** Takes its line off the screen, before something else is printed. */
    public synchronized void clear() {
        if (shown > 0) {
            terminal.err().print("\r" + " ".repeat(shown) + "\r");
            terminal.err().flush();
            shown = 0;
        }
    }
}
