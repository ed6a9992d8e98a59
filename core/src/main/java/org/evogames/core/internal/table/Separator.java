package org.evogames.core.internal.table;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;

/**
 * What parts the cells of a table. {@link Separators} finds it.
 *
 * @param symbol the character between two cells; a space stands for any run of spaces and tabs
 */
public record Separator(char symbol) {
    public static final Separator TAB = new Separator('\t');
    public static final Separator SEMICOLON = new Separator(';');
    public static final Separator COMMA = new Separator(',');
    public static final Separator BAR = new Separator('|');
    public static final Separator SPACES = new Separator(' ');

    /** Only between a name and the list that follows it. */
    public static final Separator COLON = new Separator(':');

    /** Those that may part every cell of a row, in the order of preference. */
    public static final List<Separator> USUAL = List.of(TAB, SEMICOLON, COMMA, BAR, SPACES);

    public boolean isSpaces() {
        return symbol == ' ';
    }

    boolean isIn(String line) {
        return line.indexOf(symbol) >= 0;
    }

    CSVParser parser(Reader text) throws IOException {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(symbol)
                .setCommentMarker('#')
                .setIgnoreSurroundingSpaces(true)
                .setQuoteMode(QuoteMode.ALL_NON_NULL) // so that an empty field is null unless it is quoted
                .get()
                .parse(isSpaces() ? new TabsAsSpaces(text) : text);
    }

    List<String> cells(CSVRecord record) {
        List<String> cells = new ArrayList<>(record.size());
        for (String cell : record.values()) {
            if (cell != null || !isSpaces()) {
                cells.add(cell == null ? "" : Cells.tidy(cell));
            }
        }
        return cells;
    }

    /** The cells of one line; none if it is not a whole row by itself. */
    public List<String> cells(String line) {
        try (CSVParser parser = parser(new StringReader(line))) {
            return parser.stream().findFirst().map(this::cells).orElse(List.of());
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    private static final class TabsAsSpaces extends FilterReader {
        TabsAsSpaces(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            int count = in.read(into, offset, length);
            for (int i = offset; i < offset + count; i++) {
                into[i] = into[i] == '\t' ? ' ' : into[i];
            }
            return count;
        }
    }
}
