package org.evogames.core.internal.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The text of a table without its {@link Markup}. Its layout is judged from its {@link #head}, and its rows are then read
 * once, one at a time, through Commons CSV. Each row knows its line in the file.
 */
public final class TableText {
    /** An error that is the first cell of a row, and not the first word of a comment. */
    private static final Pattern LEADING_ERROR =
            Pattern.compile(Cells.ERROR + "(?= *+($|[,;\t|])| ++(\\S++ *+$|[^,;]*[\\d\"]))");

    private static final String END_OF_FILE_MARK = "\u001A";

    private final BufferedReader text;
    private final String start;
    private final Source source;

    public TableText(Reader text, Source source) throws IOException {
        this(text, UnaryOperator.identity(), source);
    }

    /** The table whose lines, once their markup is off, are each replaced by what {@code edit} makes of them. */
    public TableText(Reader text, UnaryOperator<String> edit, Source source) throws IOException {
        BufferedReader raw = new BufferedReader(text);
        Markup markup = new Markup(peek(raw).lines().toList(), source);
        this.text =
                new BufferedReader(new EditedLines(raw, line -> edit.apply(markComment(markup.apply(line))), source));
        this.start = peek(this.text);
        this.source = source;
    }

    /** The first {@link TableHead#LENGTH} characters of {@code text}, which is left where it was. */
    public static String peek(BufferedReader text) throws IOException {
        StringBuilder head = new StringBuilder();
        char[] block = new char[1 << 13];
        text.mark(TableHead.LENGTH + 1);
        for (int count = 0; count >= 0 && head.length() < TableHead.LENGTH; ) {
            count = text.read(block, 0, Math.min(block.length, TableHead.LENGTH - head.length()));
            head.append(block, 0, Math.max(0, count));
        }
        text.reset();
        return head.toString();
    }

    /** Makes a line start with # exactly if it is a comment: a comment loses its indent, and an error gets quotes. */
    private static String markComment(String line) {
        int indent = 0;
        while (indent < line.length() && line.charAt(indent) == ' ') {
            indent++;
        }
        if (!line.startsWith("#", indent)) {
            return line.replace(END_OF_FILE_MARK, "");
        }
        Matcher error = LEADING_ERROR.matcher(line.substring(indent));
        return error.lookingAt() ? error.replaceFirst("\"$0\"") : line.substring(indent);
    }

    /** Its first lines. A line that is cut off at their end counts only if {@code longRows} are due. */
    public TableHead head(boolean longRows) {
        return new TableHead(start, longRows, source);
    }

    /** Gives {@code action} the text and the number of each line that is not blank or a comment. */
    public void forEachLine(ObjLongConsumer<String> action) throws IOException {
        long number = 0;
        for (String line; (line = text.readLine()) != null; ) {
            number++;
            if (TableHead.isRow(line)) {
                action.accept(line, number);
            }
        }
    }

    /**
     * Gives {@code action} each row after the first {@code linesAbove} lines that is not blank or a comment.
     *
     * @return whether any line was skipped for starting with a # that could have begun a name
     */
    public boolean forEach(Separator separator, long linesAbove, Consumer<Row> action) throws IOException {
        boolean comments = false;
        for (int line = 0; line < linesAbove; line++) {
            comments |= String.valueOf(text.readLine()).matches("#[^\\s#].*");
        }
        long line = linesAbove;
        BoundedLines bounded = new BoundedLines(text, source);
        bounded.startRow(line + 1);
        try (CSVParser parser = separator.parser(bounded)) {
            for (CSVRecord record : parser) {
                line = linesAbove + parser.getCurrentLineNumber();
                bounded.startRow(line + 1);
                comments |= record.hasComment();
                Row row = new Row(line, separator.cells(record));
                // A spreadsheet puts a comment in quotes if it holds the separator.
                if (row.length() > 0 && !row.cell(0).equals("#") && !row.cell(0).startsWith("# ")) {
                    action.accept(row);
                }
            }
            return comments || parser.hasTrailerComment();
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw source.refusal(line + 1, "a quotation mark is never closed, or text follows the closing one");
            }
            throw e;
        }
    }
}
