package org.evogames.core.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.evogames.core.InvalidInputException;
import org.evogames.core.internal.Names;
import org.evogames.core.internal.TextFiles;

/**
 * A table whose header names its columns, as R, pandas, NumPy, spreadsheets and Markdown write one. Titles, comments, empty
 * rows, row names and rows of totals are passed over. Names are compared in lower case, with underscores for hyphens and
 * spaces. The rows are read once and are not kept, and every fault is an {@link InvalidInputException} with its line.
 *
 * <pre>{@code
 * try (HeadedTable table = HeadedTable.open(file, 1 << 28, "column", List.of("agent", "wealth"), warnings)) {
 *     int agent = table.column("agent");
 *     int wealth = table.column("wealth");
 *     table.forEach(row -> wealths.put(row.text(agent), row.number(wealth)));
 * }
 * }</pre>
 */
public final class HeadedTable implements AutoCloseable {
    private final Path file;
    private final Reader reader;
    private final Source source;
    private final String kind;
    private final Set<String> expected;
    private final TableText text;
    private final Header header;
    private final HeadedRows rows;

    private HeadedTable(Path file, Reader reader, String kind, Collection<String> names, Source source)
            throws IOException {
        this.file = file;
        this.reader = reader;
        this.source = source;
        this.kind = kind;
        this.expected = names.stream().map(Header::name).collect(Collectors.toCollection(LinkedHashSet::new));
        this.text = new TableText(reader, source);
        TableHead head = text.head(false);
        this.header = Header.find(head, expected).orElseThrow(() -> noHeader(head));
        this.rows = new HeadedRows(head, header, expected, source);
    }

    /**
     * Opens {@code file} and finds its header, which has at least one of {@code names}.
     *
     * @param kind what a heading names, for messages: "parameter" or "column"
     */
    public static HeadedTable open(
            Path file, long maxBytes, String kind, Collection<String> names, Consumer<String> warnings) {
        Reader reader = TextFiles.reader(file, maxBytes, warnings);
        try {
            try {
                return new HeadedTable(file, reader, kind, names, Source.of(file.toString(), warnings));
            } catch (IOException | RuntimeException e) {
                reader.close();
                throw e;
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    private InvalidInputException noHeader(TableHead head) {
        if (head.lines().isEmpty()) {
            return new InvalidInputException(file + " is empty");
        }
        List<String> first =
                Header.at(head, (int) head.rows(Separator.COMMA).get(0).line()).named();
        String start = file + " has no header that names "
                + (expected.size() == 1 ? "the " + kind + " " + Cells.quoted(String.join("", expected)) : "a " + kind);
        if (first.isEmpty() || Cells.isNumber(first.get(0))) {
            return new InvalidInputException(start + ": add a first line with the name of each column");
        }
        return new InvalidInputException(start + ": "
                + (expected.size() == 1
                        ? "its first row is " + Cells.quoted(String.join(", ", first))
                        : Names.unknown(kind, first.get(0), expected)));
    }

    /** The headings in their compared form, by column. A column of row names, or an unused one, has an empty heading. */
    public List<String> headings() {
        return header.names();
    }

    /** Whether a column has the heading {@code name}. */
    public boolean has(String name) {
        return headings().contains(Header.name(name));
    }

    /** The one column that has the heading {@code name}, counted from 0. It is refused if there is none, or several. */
    public int column(String name) {
        int column = headings().indexOf(Header.name(name));
        if (column < 0) {
            throw source.refusal(
                    header.line(),
                    "the header lacks " + Cells.quoted(name) + "; it has "
                            + Cells.quoted(String.join(", ", header.named())));
        }
        if (column != headings().lastIndexOf(Header.name(name))) {
            throw source.refusal(header.line(), name + " heads two columns");
        }
        return column;
    }

    /** Refuses a heading that is not among the names given to {@link #open}, and suggests the nearest that is. */
    public void requireKnownHeadings() {
        for (String name : header.named()) {
            if (!expected.contains(name)) {
                throw source.refusal(header.line(), Names.unknown(kind, name, expected));
            }
        }
    }

    /**
     * Gives {@code action} each row in order. A refusal that {@code action} throws is given the file and the line. A table
     * with no rows is refused, and so is one whose numbers prove at the end to be in doubt.
     */
    public void forEach(Consumer<HeadedRow> action) {
        try {
            text.forEach(header.separator(), header.line(), row -> rows.accept(row, action));
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        } catch (UncheckedIOException e) {
            throw TextFiles.unreadable(file, new IOException(e.getMessage(), e));
        }
        rows.finish();
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }
}
