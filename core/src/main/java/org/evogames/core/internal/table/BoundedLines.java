package org.evogames.core.internal.table;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Text that is refused once one row has taken too much of it, so that a file with no line ends cannot fill the heap. */
public final class BoundedLines extends FilterReader {
    private static final int LONGEST = 8 << 20;

    private final Source source;
    private long line = 1;
    private long taken;

    public BoundedLines(Reader text, Source source) {
        super(text);
        this.source = source;
    }

    /** Says that the next row starts on the given line. */
    public void startRow(long nextLine) {
        line = nextLine;
        taken = 0;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = in.read(into, offset, length);
        taken += count;
        if (taken > LONGEST) {
            throw source.refusal(
                    line,
                    "this line is too long, or a quotation mark is never closed: the limit is " + LONGEST
                            + " characters");
        }
        return count;
    }
}
