package org.evogames.examples.cli.internal.terminal;

import java.io.PrintWriter;
import org.evogames.core.experiment.Cancellation;

/**
 * A command's ties to its user.
 *
 * @param out for results
 * @param err for progress, warnings and errors
 * @param interactive whether {@code err} is a screen, on which a line can be redrawn
 * @param cancellation set by Ctrl-C
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive, Cancellation cancellation) {

    public Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
        this(out, err, interactive, new Cancellation());
    }

    /** This terminal with all its text on {@code err}, for when standard output is kept for a table. */
    public Terminal withResultsOnErr() {
        return new Terminal(err, err, interactive, cancellation);
    }

    public void warn(String message) {
        err.println("warning: " + oneLine(message));
    }

    public void error(String message) {
        err.println("evogames: " + oneLine(message));
    }

    /** Messages quote users' files, whose control characters must not reach the screen. */
    public static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}+", " ").strip();
    }
}
