package org.evogames.core.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.evogames.core.InvalidInputException;

/** SHA-256 of texts and files. */
public final class Hashes {
    private Hashes() {}

    public static long ofText(String text) {
        return ByteBuffer.wrap(sha256().digest(text.getBytes(StandardCharsets.UTF_8)))
                .getLong();
    }

    public static String ofFile(String path) {
        Path file = FileNames.path(path);
        if (!Files.isRegularFile(file)) {
            throw new InvalidInputException(path
                    + FileNames.localeFault(file).map(fault -> ": " + fault).orElse(" is not a file"));
        }
        MessageDigest digest = sha256();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new InvalidInputException("cannot read " + path + ": " + e, e);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** The hash of the file that would hold {@code content}. */
    static String ofContent(Replacement.Content content) throws IOException {
        MessageDigest digest = sha256();
        try (Writer out = new BufferedWriter(new OutputStreamWriter(
                new DigestOutputStream(OutputStream.nullOutputStream(), digest), StandardCharsets.UTF_8))) {
            content.writeTo(out);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every JDK has SHA-256", e);
        }
    }
}
