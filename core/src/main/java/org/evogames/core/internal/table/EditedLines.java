package org.evogames.core.internal.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.function.UnaryOperator;

/** A text in which each line is replaced by an edited one as it is read, so that every line keeps its number. */
final class EditedLines extends Reader {
    private final BoundedLines bounded;
    private final BufferedReader in;
    private final UnaryOperator<String> edit;
    private String rest = "";
    private int at;
    private long line;

    EditedLines(Reader text, UnaryOperator<String> edit, Source source) {
        this.bounded = new BoundedLines(text, source);
        this.in = new BufferedReader(bounded);
        this.edit = edit;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && (at < rest.length() || nextLine())) {
            int taken = Math.min(length - count, rest.length() - at);
            rest.getChars(at, at + taken, into, offset + count);
            at += taken;
            count += taken;
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    private boolean nextLine() throws IOException {
        bounded.startRow(++line);
        String next = in.readLine();
        if (next == null) {
            return false;
        }
        rest = edit.apply(next) + "\n";
        at = 0;
        return true;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
