package org.evogames.core.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evogames.core.InvalidInputException;

/**
 * The one place that opens a user's text file. It reads UTF-8, UTF-16 and UTF-32, and whatever an XML declaration
 * names. Other bytes are read as Windows-1252, with a warning. Byte-order marks are dropped, and every kind of line end
 * becomes {@code \n}.
 */
public final class TextFiles {
    private static final int HEAD = 4096;
    private static final Pattern DECLARED = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

    private TextFiles() {}

    /** The whole text of a file that this library wrote, and whose encoding is therefore not worth a warning. */
    public static String read(Path file, long maxBytes) {
        return read(file, maxBytes, warning -> {});
    }

    /**
     * Returns the whole text of {@code file}. {@code warnings} hears, once, that it was read as Windows-1252.
     *
     * @throws InvalidInputException if it is missing, unreadable, over {@code maxBytes}, or not text
     */
    public static String read(Path file, long maxBytes, Consumer<String> warnings) {
        try (Reader reader = reader(file, maxBytes, warnings)) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** Opens a file that this library wrote, and whose encoding is therefore not worth a warning. */
    public static Reader reader(Path file, long maxBytes) {
        return reader(file, maxBytes, warning -> {});
    }

    /**
     * Opens {@code file}, as {@link #reader(InputStream, String, long, Consumer)} does a stream.
     *
     * @throws InvalidInputException if the file is missing, unreadable or over {@code maxBytes}
     */
    public static Reader reader(Path file, long maxBytes, Consumer<String> warnings) {
        try {
            return reader(open(file, maxBytes), file.toString(), maxBytes, warnings);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /**
     * Decodes {@code stream}, which messages call {@code source}. The caller closes the reader, and so the stream. The
     * reader is buffered. It throws an {@link InvalidInputException} past {@code maxBytes}, and with the line where it
     * meets bytes that are not text. {@code warnings} hears, once and while reading, that Windows-1252 is assumed.
     */
    public static Reader reader(InputStream stream, String source, long maxBytes, Consumer<String> warnings)
            throws IOException {
        InputStream bytes = new BufferedInputStream(stream);
        try {
            bytes.mark(HEAD);
            Charset charset = charset(bytes.readNBytes(HEAD));
            bytes.reset();
            return new StrictReader(source, bytes, charset, maxBytes, warnings);
        } catch (IOException e) {
            bytes.close();
            throw e;
        }
    }

    /**
     * The bytes of {@code file}, for a caller that unpacks them first.
     *
     * @throws InvalidInputException if the file is missing, unreadable or over {@code maxBytes}
     */
    public static InputStream open(Path file, long maxBytes) {
        try {
            if (Files.isDirectory(file)) {
                throw new InvalidInputException(file + " is a folder, not a file");
            }
            if (Files.size(file) > maxBytes) {
                throw tooLarge(file.toString(), maxBytes);
            }
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** The refusal of a file that could not be opened or read. */
    public static InvalidInputException unreadable(Path file, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new InvalidInputException(
                    file + ": " + FileNames.localeFault(file).orElse("no such file"), cause);
        }
        String reason = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return new InvalidInputException(file + " cannot be read: " + reason, cause);
    }

    static InvalidInputException tooLarge(String source, long maxBytes) {
        String limit = maxBytes % (1 << 20) == 0 ? (maxBytes >> 20) + " MiB" : maxBytes + " bytes";
        return new InvalidInputException(source + " is too large: the limit is " + limit);
    }

    private static Charset charset(byte[] head) {
        String start = new String(head, StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u00FF\u00FE\0\0") || start.startsWith("\0\0\u00FE\u00FF")) {
            return Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        // With no mark, UTF-16 shows in the zero bytes of its digits, separators and line ends, all on one side.
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        boolean many = 32 * (zeros[0] + zeros[1]) > head.length;
        if (start.startsWith("\u00FF\u00FE") || (many && zeros[1] > 4 * zeros[0])) {
            return StandardCharsets.UTF_16LE;
        }
        if (start.startsWith("\u00FE\u00FF") || (many && zeros[0] > 4 * zeros[1])) {
            return StandardCharsets.UTF_16BE;
        }
        // A declaration that can be read as ASCII is out of date if it names UTF-16 or UTF-32.
        Matcher declared = DECLARED.matcher(start);
        return declared.lookingAt()
                        && !declared.group(1).matches("(?i)(utf|ucs).*")
                        && Charset.isSupported(declared.group(1))
                ? Charset.forName(declared.group(1))
                : StandardCharsets.UTF_8;
    }
}
