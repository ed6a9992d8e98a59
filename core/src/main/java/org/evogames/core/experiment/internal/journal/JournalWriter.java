package org.evogames.core.experiment.internal.journal;

import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Writes runs to a log, as {@link StoredRun} reads them. One thread writes; any may flush. */
public final class JournalWriter {
    private final ByteLog log;
    private final CRC32C crc = new CRC32C();
    private ByteBuffer pending = ByteBuffer.allocate(1024);
    private ByteBuffer rows = ByteBuffer.allocate(0);
    private @Nullable UncheckedIOException failure;

    private String origin = "";

    public JournalWriter(ByteLog log) {
        this.log = log;
    }

    /** A writer that continues {@code log}, whose last run has this origin. */
    JournalWriter(ByteLog log, String origin) {
        this.log = log;
        this.origin = origin;
    }

    /** Says which experiment makes the runs that follow. */
    public JournalWriter from(String next) {
        if (!next.equals(origin)) {
            byte[] bytes = next.getBytes(StandardCharsets.UTF_8);
            block(BlockReader.ORIGIN, bytes, bytes.length);
            origin = next;
        }
        return this;
    }

    public void row(long step, double[] values) {
        rows = withRoom(rows, Long.BYTES + size(values));
        put(rows.putLong(step), values);
        if (rows.position() >= BlockReader.BUFFER) {
            endRows();
        }
    }

    public void table(TableBlock rows) {
        block(BlockReader.TABLE, rows.bytes(), rows.bytes().length);
    }

    public void recording(String json) {
        byte[] bytes = json.getBytes(StandardCharsets.UTF_8);
        block(BlockReader.RECORDING, bytes, bytes.length);
    }

    @SuppressWarnings("EnumOrdinal") // The order is part of the format.
    public void outcome(long key, int replicate, StoredRun.Outcome outcome) {
        endRows();
        byte[] cause = outcome.cause().getBytes(StandardCharsets.UTF_8);
        ByteBuffer out =
                ByteBuffer.allocate(3 * Long.BYTES + Integer.BYTES + 1 + size(outcome.values()) + cause.length);
        out.putLong(key).putInt(replicate).putLong(outcome.seed()).putLong(outcome.steps());
        put(out.put((byte) outcome.status().ordinal()), outcome.values());
        block(BlockReader.RUN, out.put(cause).array(), out.position());
    }

    public void copy(StoredRun run) {
        run.series().forEachOrdered(row -> row(row.step(), row.values()));
        run.tables().forEachOrdered(this::table);
        run.recording().ifPresent(this::recording);
        outcome(run.key(), run.replicate(), run.outcome());
    }

    /** Throws again whatever an earlier append threw. That may have written some of its bytes, so nothing may follow it. */
    public synchronized void requireIntact() {
        if (failure != null) {
            throw failure;
        }
    }

    public synchronized void flush() {
        requireIntact();
        if (pending.position() > 0) {
            try {
                log.append(pending.array(), pending.position());
            } catch (UncheckedIOException e) {
                failure = e;
                throw e;
            }
            pending.clear();
        }
    }

    public void sync() {
        flush();
        log.sync();
    }

    private void endRows() {
        if (rows.position() > 0) {
            block(BlockReader.SERIES, rows.array(), rows.position());
            rows.clear();
        }
    }

    private synchronized void block(byte kind, byte[] content, int length) {
        pending = withRoom(pending, BlockReader.HEAD + length + BlockReader.TAIL);
        int start = pending.position();
        pending.putInt(length).put(kind).put(content, 0, length);
        crc.reset();
        crc.update(pending.array(), start, BlockReader.HEAD + length);
        pending.putInt((int) crc.getValue());
        flushIfFull();
    }

    private void flushIfFull() {
        if (pending.position() >= BlockReader.BUFFER) {
            flush();
        }
    }

    private static int size(double[] values) {
        return Integer.BYTES + values.length * Double.BYTES;
    }

    private static void put(ByteBuffer out, double[] values) {
        out.putInt(values.length);
        for (double value : values) {
            out.putDouble(value);
        }
    }

    private static ByteBuffer withRoom(ByteBuffer buffer, int bytes) {
        return buffer.remaining() >= bytes
                ? buffer
                : ByteBuffer.allocate(2 * buffer.position() + bytes).put(buffer.flip());
    }
}
