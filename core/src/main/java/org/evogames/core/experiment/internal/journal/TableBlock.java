package org.evogames.core.experiment.internal.journal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * Some rows of {@code agents.csv} or {@code links.csv} as the journal holds them: CSV text under its own header, without the
 * cells that name the run and the step, and compressed.
 */
public final class TableBlock {
    /** Which table the rows belong to. The order is part of the format. */
    public enum Kind {
        AGENTS,
        LINKS,
        /** No rows: the run threw while this step was being recorded, so the step's earlier blocks do not count. */
        WITHDRAWN
    }

    private static final int HEAD = 1 + Long.BYTES + Integer.BYTES;

    private final byte[] bytes;

    TableBlock(ByteBuffer content) {
        bytes = new byte[content.remaining()];
        content.get(bytes);
    }

    /** {@code header} and each of the {@code rows} end in a line feed. */
    @SuppressWarnings("EnumOrdinal")
    public static TableBlock of(Kind kind, long step, String header, String rows) {
        byte[] names = header.getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(ByteBuffer.allocate(HEAD + names.length)
                .put((byte) kind.ordinal())
                .putLong(step)
                .putInt(names.length)
                .put(names)
                .array());
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream packed = new DeflaterOutputStream(out, deflater, BlockReader.BUFFER)) {
            packed.write(rows.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new AssertionError("memory cannot fail to be written", e);
        } finally {
            deflater.end();
        }
        if (out.size() > BlockReader.LONGEST) {
            throw new IllegalStateException("a row of the table is too long to record: the limit is 16 MiB");
        }
        return new TableBlock(ByteBuffer.wrap(out.toByteArray()));
    }

    public Kind kind() {
        return Kind.values()[bytes[0]];
    }

    public long step() {
        return ByteBuffer.wrap(bytes).getLong(1);
    }

    public String header() {
        return new String(bytes, HEAD, headerLength(), StandardCharsets.UTF_8);
    }

    public String rows() {
        int start = HEAD + headerLength();
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes, start, bytes.length - start))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException("a journal has rows that cannot be unpacked: " + e.getMessage(), e);
        }
    }

    byte[] bytes() {
        return bytes;
    }

    private int headerLength() {
        return ByteBuffer.wrap(bytes).getInt(1 + Long.BYTES);
    }
}
