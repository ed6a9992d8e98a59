package org.evogames.core.internal.notation;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.evogames.core.internal.FileNames;
import org.evogames.core.internal.TextFiles;

/**
 * The value of a matrix parameter: typed numbers, or the name of a file. Values travel as text, and each point of a sweep
 * reads its own, so the last few matrices are remembered by what they were read from. Thread-safe.
 */
public final class Matrices {
    private static final int REMEMBERED = 6;
    private static final int LONGEST_PATH = 4096;
    private static final Pattern EXTENSION = Pattern.compile(".*\\.(?![eE]\\d|T$)[A-Za-z]\\w{0,7}");
    private static final Deque<SoftReference<Reading>> RECENT = new ArrayDeque<>();

    private record Reading(Object source, Matrix matrix) {}

    private Matrices() {}

    /** Whether {@code text} names a file: it ends as a file's name does, or is no typed matrix and the file exists. */
    public static boolean isFile(String text) {
        if (text.length() > LONGEST_PATH || text.isEmpty() || text.equalsIgnoreCase(ValueText.NONE)) {
            return false;
        }
        try {
            return EXTENSION.matcher(text).matches()
                    || (text.chars().noneMatch(c -> "[({;".indexOf(c) >= 0) && Files.isRegularFile(Path.of(text)));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /**
     * Reads the matrix that {@code text} is, or names.
     *
     * @throws org.evogames.core.InvalidInputException if its file is refused
     * @throws IllegalArgumentException if it is typed wrongly
     */
    public static Matrix read(String text) {
        if (!isFile(text)) {
            return remembered(text, () -> new Matrix(Lists.parseMatrix(text)));
        }
        Path file = FileNames.path(text);
        try (InputStream in = TextFiles.open(file, MatrixFile.MAX_BYTES)) {
            byte[] bytes = in.readNBytes(MatrixFile.MAX_BYTES + 1);
            return remembered(List.of(file, ByteBuffer.wrap(bytes)), () -> MatrixFile.read(file, bytes));
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    private static Matrix remembered(Object source, Supplier<Matrix> read) {
        synchronized (RECENT) {
            for (SoftReference<Reading> kept : RECENT) {
                Reading reading = kept.get();
                boolean isSame = reading != null
                        && (reading.source.equals(source)
                                || (reading.source instanceof String
                                        && reading.matrix.text().equals(source)));
                if (reading != null && isSame) {
                    RECENT.remove(kept);
                    RECENT.addFirst(kept);
                    return reading.matrix;
                }
            }
        }
        Matrix matrix = read.get();
        synchronized (RECENT) {
            RECENT.addFirst(new SoftReference<>(new Reading(source, matrix)));
            if (RECENT.size() > REMEMBERED) {
                RECENT.removeLast();
            }
        }
        return matrix;
    }
}
