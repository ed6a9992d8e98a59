package org.evogames.spatial.internal.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.evogames.core.InvalidInputException;
import org.evogames.core.internal.table.BoundedLines;
import org.evogames.core.internal.table.Cells;
import org.evogames.spatial.internal.named.NetworkBuilder;
import org.evogames.spatial.internal.tables.MatrixCells;

/** The lines of Pajek, UCINET and Matrix Market, as words that are parted by space or held in quotes. {@code %} starts a remark. */
final class WordLines {
    private final BoundedLines bounded;
    private final BufferedReader text;
    private final String marks;
    private final NetworkBuilder network;
    private final List<String> words = new ArrayList<>();
    private long line;

    WordLines(Reader text, NetworkBuilder network) {
        this(text, "", network);
    }

    /** Lines in which the given {@code marks} part words as a space does. */
    WordLines(Reader text, String marks, NetworkBuilder network) {
        this.marks = marks;
        this.bounded = new BoundedLines(text, network);
        this.text = new BufferedReader(bounded);
        this.network = network;
    }

    /** Moves to the next line that has a word, and tells whether there is one. */
    boolean next() throws IOException {
        words.clear();
        while (words.isEmpty()) {
            bounded.startRow(++line);
            String next = text.readLine();
            if (next == null) {
                return false;
            }
            split(next);
        }
        return true;
    }

    private void split(String row) {
        for (int at = 0; at < row.length(); at++) {
            char first = row.charAt(at);
            if (words.isEmpty() && (first == '%' || first == '#' || row.startsWith("```", at))) {
                return;
            } else if (first == '"') {
                int end = at + 1;
                while (end < row.length() && !closesQuote(row, end)) {
                    end++;
                }
                if (end == row.length()) {
                    throw refusal("a quotation mark is never closed");
                }
                words.add(row.substring(at + 1, end).replace("\\\"", "\""));
                at = end;
            } else if (!isSpace(first)) {
                int start = at;
                while (at < row.length() && !isSpace(row.charAt(at))) {
                    at++;
                }
                words.add(row.substring(start, at));
            }
        }
    }

    private boolean closesQuote(String row, int at) {
        return row.charAt(at) == '"'
                && (at + 1 == row.length() || (isSpace(row.charAt(at + 1)) && row.charAt(at - 1) != '\\'));
    }

    private boolean isSpace(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || marks.indexOf(c) >= 0;
    }

    /** Forgets the first {@code count} words of the line. */
    void dropFirst(int count) {
        words.subList(0, Math.min(count, words.size())).clear();
    }

    int size() {
        return words.size();
    }

    /** A word of the line; empty past its end. */
    String word(int index) {
        return index < words.size() ? words.get(index) : "";
    }

    /** The word at {@code index}, which must be {@code what}: a whole number from {@code least} to {@code most}. */
    int number(int index, String what, int least, int most) {
        return number(word(index), what, least, most);
    }

    int number(String word, String what, int least, int most) {
        long value = Cells.isWholeNumber(word) && word.length() < 19 ? Long.parseLong(word) : -1;
        if (value < least || value > most) {
            throw refusal(what + " from " + least + " to " + most + " is expected"
                    + (word.isEmpty() ? "" : ", not " + Cells.quoted(word)));
        }
        return (int) value;
    }

    /** Links two nodes unless the word at {@code index}, a cell of a dense matrix, is 0 or missing. */
    void cell(int index, int from, int to) {
        if (!MatrixCells.add(word(index), from, to, from == to, line, network)) {
            throw refusal("a number is expected, not " + Cells.quoted(word(index)));
        }
    }

    /** Reports the word at {@code index} as the weight of the last edge. */
    void weight(int index) {
        network.details().weight(word(index), line);
    }

    InvalidInputException refusal(String reason) {
        return network.refusal(line, reason);
    }
}
