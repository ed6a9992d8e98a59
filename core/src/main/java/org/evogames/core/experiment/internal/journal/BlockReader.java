package org.evogames.core.experiment.internal.journal;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/**
 * Reads a range of a log as blocks: a length, a kind, that many bytes, and a CRC-32C of the three. The first block
 * that is cut short or fails its check ends the range.
 */
final class BlockReader {
    static final byte RUN = 1;
    static final byte SERIES = 2;
    static final byte RECORDING = 3;
    static final byte ORIGIN = 4;
    static final byte TABLE = 5;

    static final int HEAD = Integer.BYTES + 1;
    static final int TAIL = Integer.BYTES;
    static final int BUFFER = 1 << 14;
    static final int LONGEST = 1 << 24;

    private final ByteLog log;
    private final long end;
    private final CRC32C crc = new CRC32C();
    private ByteBuffer buffer = ByteBuffer.allocate(0);
    private ByteBuffer content = buffer;
    private boolean skipsTables;
    private byte kind;
    private long position;

    BlockReader(ByteLog log, long start, long end) {
        this.log = log;
        this.position = start;
        this.end = end;
    }

    /** Passes over the blocks of agents and links unread, which are most of a log that has any. For a range that was checked. */
    BlockReader skippingTables() {
        skipsTables = true;
        return this;
    }

    boolean next() {
        while (skipsTables && fill(HEAD) && buffer.get(buffer.position() + Integer.BYTES) == TABLE) {
            int whole = HEAD + Math.max(0, Math.min(LONGEST, buffer.getInt(buffer.position()))) + TAIL;
            buffer.position(Math.min(buffer.limit(), buffer.position() + whole));
            position += whole;
        }
        if (!fill(HEAD)) {
            return false;
        }
        int length = buffer.getInt(buffer.position());
        if (length < 0 || length > LONGEST || !fill(HEAD + length + TAIL)) {
            return false;
        }
        int start = buffer.position();
        crc.reset();
        crc.update(buffer.array(), start, HEAD + length);
        if ((int) crc.getValue() != buffer.getInt(start + HEAD + length)) {
            return false;
        }
        kind = buffer.get(start + Integer.BYTES);
        content = buffer.slice(start + HEAD, length);
        buffer.position(start + HEAD + length + TAIL);
        position += HEAD + length + TAIL;
        return true;
    }

    boolean next(byte wanted) {
        while (next()) {
            if (kind == wanted) {
                return true;
            }
        }
        return false;
    }

    byte kind() {
        return kind;
    }

    /** The present block's bytes, valid until the next is read. */
    ByteBuffer content() {
        return content;
    }

    /** Where the present block ends. */
    long position() {
        return position;
    }

    private boolean fill(int bytes) {
        if (bytes > end - position) {
            return false;
        }
        if (buffer.remaining() < bytes) {
            int length = (int) Math.min(Math.max(bytes, BUFFER), end - position);
            if (buffer.capacity() < length) {
                buffer = ByteBuffer.allocate(length);
            }
            log.read(position, buffer.array(), length);
            buffer.clear().limit(length);
        }
        return true;
    }
}
