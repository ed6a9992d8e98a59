package org.evogames.core.internal;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.evogames.core.InvalidInputException;

/**
 * Paths that users give. Java spells the names of files in the encoding of the locale, so under {@code LC_ALL=C} it
 * cannot reach a file that has an accent in its name or in that of the working folder. The refusals here say so.
 */
public final class FileNames {
    /** What Java puts for a byte of an argument, or of the working folder's name, that the locale cannot decode. */
    private static final char UNDECODED = 0xFFFD;

    private FileNames() {}

    /**
     * The path that {@code text} spells.
     *
     * @throws InvalidInputException if this system or this locale cannot reach it
     */
    public static Path path(String text) {
        Path path;
        try {
            path = Path.of(text);
        } catch (InvalidPathException e) {
            throw new InvalidInputException(
                    text.replaceAll("\\p{Cc}", " ") + ": "
                            + localeFault(text, "its path")
                                    .orElse("this system cannot name such a path: " + e.getReason()),
                    e);
        }
        Optional<String> fault = workingFolderFault(path);
        if (fault.isPresent()) {
            throw new InvalidInputException(text + ": " + fault.get());
        }
        return path;
    }

    /** Why {@code file} was not found, if the locale is the likely cause. */
    public static Optional<String> localeFault(Path file) {
        return localeFault(file.toString(), "its path").or(() -> workingFolderFault(file));
    }

    private static Optional<String> workingFolderFault(Path file) {
        return file.isAbsolute()
                ? Optional.empty()
                : localeFault(System.getProperty("user.dir", ""), "the path of the working folder");
    }

    private static Optional<String> localeFault(String name, String subject) {
        String named = System.getProperty("sun.jnu.encoding", "UTF-8");
        Charset encoding = Charset.isSupported(named) ? Charset.forName(named) : StandardCharsets.UTF_8;
        if (encoding.equals(StandardCharsets.UTF_8)
                || (name.indexOf(UNDECODED) < 0 && encoding.newEncoder().canEncode(name))) {
            return Optional.empty();
        }
        String locale = Stream.of("LC_ALL", "LC_CTYPE", "LANG")
                .filter(variable ->
                        !Objects.requireNonNullElse(System.getenv(variable), "").isEmpty())
                .map(variable -> variable + "=" + System.getenv(variable))
                .findFirst()
                .orElse("none is set");
        return Optional.of(subject + " has a letter that Java cannot spell in this locale (" + locale + ", which means "
                + encoding + "); use a UTF-8 locale, such as LC_ALL=C.UTF-8");
    }
}
