package org.evogames.core.internal.table;

import java.util.function.Consumer;
import org.evogames.core.InvalidInputException;

/** A file that is being read: the name by which refusals and warnings call it, and where the warnings go. */
public interface Source {

    static Source of(String name, Consumer<String> warnings) {
        return new Source() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public void warn(String warning) {
                warnings.accept(warning);
            }
        };
    }

    String name();

    /** Gives a warning that already names the file. */
    void warn(String warning);

    /** Gives a warning about the file. */
    default void note(String warning) {
        warn(name() + ": " + warning);
    }

    default InvalidInputException refusal(String reason) {
        return new InvalidInputException(name() + ": " + reason);
    }

    /** A refusal of a line, counted from 1. */
    default InvalidInputException refusal(long line, String reason) {
        return new InvalidInputException(name() + ", line " + line + ": " + reason);
    }

    /** A refusal of a cell, whose {@code column} is counted from 0 here and from 1 in the message. */
    default InvalidInputException refusal(long line, int column, String reason) {
        return new InvalidInputException(name() + ", line " + line + ", column " + (column + 1) + ": " + reason);
    }
}
