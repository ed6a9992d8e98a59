package org.evogames.core.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The first lines of a table, from which its layout is judged. */
public final class TableHead {
    /** The characters at the start of a file from which its format and layout are judged. */
    public static final int LENGTH = 1 << 20;

    /** The most rows that may stand above a header. */
    public static final int TITLE_ROWS = 30;

    private static final int ROWS = 200;
    private static final Pattern DECLARATION = Pattern.compile("(?i)\\s*+\"?sep=([^\"#])\"?[,;\\s]*+");
    private static final Pattern COMMENT = Pattern.compile("(?s)\\s*+(?:#++|%++|//|\"#(?= ))(.*)");
    private static final Pattern BLANK = Pattern.compile("[\\s\\p{Z},;|\"]*");

    private final List<String> lines;

    /** The indices of the first lines that are neither blank nor comments. */
    private final int[] filled;

    private final boolean whole;
    private final Optional<Separator> declared;
    private final Map<Separator, List<Row>> rows = new HashMap<>();

    /** The head of a file that starts with {@code text}. A line that is cut off counts only if {@code longRows} are due. */
    TableHead(String text, boolean longRows, Source source) {
        boolean cut = text.length() == LENGTH;
        this.lines = text.lines().toList();
        int complete = cut && !text.endsWith("\n") && !longRows ? lines.size() - 1 : lines.size();
        int[] found = IntStream.range(0, complete)
                .filter(i -> isRow(lines.get(i)))
                .limit(ROWS + 1)
                .toArray();
        this.filled = Arrays.copyOf(found, Math.min(ROWS, found.length));
        this.whole = !cut && found.length <= ROWS;
        if (filled.length == 0 && cut) {
            throw source.refusal(
                    lines.size(),
                    "this line is too long, or too far down: the first row must end within " + LENGTH + " characters");
        }
        this.declared = lines.stream()
                .limit(Math.min(ROWS, filled.length == 0 ? 0 : filled[0]))
                .map(DECLARATION::matcher)
                .filter(Matcher::matches)
                .findFirst()
                .map(line -> new Separator(line.group(1).charAt(0)));
    }

    /** Whether {@code line} is neither blank, a comment nor the declaration of a separator. */
    static boolean isRow(String line) {
        return !COMMENT.matcher(line).matches()
                && !BLANK.matcher(line).matches()
                && !DECLARATION.matcher(line).matches();
    }

    /** The separator that a line such as {@code sep=;} above the rows declares, as Excel has it. */
    Optional<Separator> declared() {
        return declared;
    }

    /** Its lines from the first, blank ones and comments included. */
    List<String> allLines() {
        return lines;
    }

    /** The line of its last row. */
    long lastLine() {
        return filled[filled.length - 1] + 1L;
    }

    /** Whether it holds every row of the file. */
    public boolean isWhole() {
        return whole;
    }

    /** The text of its rows; none if the file has only blank lines and comments. */
    public List<String> lines() {
        return IntStream.of(filled).mapToObj(lines::get).toList();
    }

    public String textOf(Row row) {
        return lines.get((int) row.line() - 1);
    }

    public List<Row> rows(Separator separator) {
        return rows.computeIfAbsent(
                separator,
                key -> IntStream.of(filled)
                        .mapToObj(i -> new Row(i + 1, key.cells(lines.get(i))))
                        .toList());
    }

    /** The last comments above the first row, without their marks. */
    public List<String> comments() {
        return lines.subList(Math.max(0, filled[0] - ROWS), filled[0]).stream()
                .map(COMMENT::matcher)
                .filter(Matcher::matches)
                .map(comment -> comment.group(1).strip())
                .toList();
    }

    /** The number of fields in a usual row. It goes by the later half, since a title may hold anything. */
    public static int usualWidth(List<Row> rows) {
        List<Row> later = laterHalf(rows);
        return later.stream().mapToInt(row -> row.cells().size()).sorted().toArray()[later.size() / 2];
    }

    public static <T> List<T> laterHalf(List<T> rows) {
        return rows.subList(rows.size() / 2, rows.size());
    }
}
