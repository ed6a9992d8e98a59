package org.evogames.examples.input.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.evogames.core.InvalidInputException;
import org.evogames.core.internal.FileNames;

/** Paths that users type, and places in their files. */
final class Locations {
    private Locations() {}

    static Path path(String text) {
        return FileNames.path(text);
    }

    /** A path that is written in {@code file}, and so is relative to its folder. */
    static String beside(Path file, String text) {
        try {
            return file.resolveSibling(text).toString();
        } catch (InvalidPathException unnameable) {
            // This gives the refusal, with its reason.
            return path(text).toString();
        }
    }

    static String line(Path file, long line) {
        return file + ", line " + line;
    }

    static InvalidInputException refusal(String place, String message) {
        return new InvalidInputException(place + ": " + message);
    }

    /** Does {@code work}, putting {@code place} before the message of any refusal. */
    static void at(String place, Runnable work) {
        try {
            work.run();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(place + ": " + e.getMessage(), e);
        }
    }
}
