package org.evogames.examples.theory.internal;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.evogames.core.internal.Replacement;

/**
 * The file in which a sweep keeps the answers at its finished points, so that a command that was killed can go on. A line
 * holds a checksum, a point's number and its answer as JSON. A line that is torn or damaged is ignored, and its point is
 * solved again.
 */
record FinishedPoints(Path file) {
    private static final Gson GSON =
            new GsonBuilder().serializeSpecialFloatingPointValues().create();
    private static final Pattern LINE = Pattern.compile("(\\p{XDigit}+) ((\\d{1,9}) (.*))", Pattern.DOTALL);

    /** The answers that the file holds, by the numbers of their points. */
    <T> Map<Integer, T> read(Class<T> type) {
        Map<Integer, T> answers = new HashMap<>();
        if (Files.isRegularFile(file)) {
            for (String line : text().split("\n", -1)) {
                Matcher parts = LINE.matcher(line);
                if (parts.matches() && parts.group(1).equals(checksum(parts.group(2)))) {
                    answers.put(Integer.valueOf(parts.group(3)), GSON.fromJson(parts.group(4), type));
                }
            }
        }
        return answers;
    }

    private String text() {
        try {
            // Unlike Files.readString, this accepts a character that was cut in two.
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file + ": " + e, e);
        }
    }

    /** Adds the answer at one point, which must be a record of numbers, texts and lists. */
    void add(int point, Object answer) {
        String entry = point + " " + GSON.toJson(answer);
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            // The line break comes first, to end a line that an earlier process left torn.
            Files.writeString(
                    file, "\n" + checksum(entry) + " " + entry, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw Replacement.cannotWrite(file, e);
        }
    }

    void delete() {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot remove " + file + ": " + e, e);
        }
    }

    private static String checksum(String entry) {
        CRC32 sum = new CRC32();
        sum.update(entry.getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(sum.getValue());
    }
}
