package org.evogames.core.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.evogames.core.internal.Names;

/**
 * The line of a table that names its columns. Titles and notes may stand above it, and it may itself be a comment, as
 * NumPy writes one.
 *
 * @param line its line in the file
 * @param separator what parts its cells, and those of the rows below
 * @param names its headings in their {@linkplain #name compared form}; empty above row names and unused columns
 */
record Header(long line, Separator separator, List<String> names) {
    /** What pandas and R call a column of row names that they have read back. */
    private static final Pattern ROW_NAMES = Pattern.compile("unnamed:_0|\\.\\.\\.1");

    private static final Pattern COMMENT_MARK = Pattern.compile("^(#++|%++)");
    private static final int MOST_LINES = 1 << 12;

    /** A heading in lower case, with underscores for hyphens and spaces. */
    static String name(String heading) {
        String name = Names.normal(heading).replace(' ', '_');
        return ROW_NAMES.matcher(name).matches() ? "" : name;
    }

    /** The given line of {@code head}, counted from 1, read as a header. */
    static Header at(TableHead head, int line) {
        String text = COMMENT_MARK.matcher(head.allLines().get(line - 1)).replaceFirst("");
        Separator separator = Separators.ofHeader(head, text);
        return new Header(
                line,
                separator,
                separator.cells(text).stream().map(Header::name).toList());
    }

    /** The first line that has one of the {@code expected} names, unless a line just below it is a better header. */
    static Optional<Header> find(TableHead head, Set<String> expected) {
        Optional<Header> best = Optional.empty();
        for (int line = 1; line <= Math.min(head.allLines().size(), MOST_LINES); line++) {
            Header header = at(head, line);
            boolean isRow = TableHead.isRow(head.allLines().get(line - 1));
            if (header.isPlausible(head, expected, isRow)
                    && best.map(earlier -> header.outdoes(earlier, expected)).orElse(true)) {
                best = Optional.of(header);
            } else if (isRow && best.isPresent()) {
                break;
            }
        }
        return best;
    }

    /** A sentence may well have an expected name among its words, so other words need the rows to bear them out. */
    private boolean isPlausible(TableHead head, Set<String> expected, boolean isRow) {
        long known = count(expected);
        if (known == 0 || known == named().size() || (isRow && !separator.isSpaces())) {
            return known > 0;
        }
        return head.rows(separator).stream()
                .filter(row -> row.line() > line)
                .limit(1)
                .anyMatch(row -> row.cells().stream().anyMatch(Cells::isNumber)
                        && row.length() >= names.size()
                        && row.length() <= names.size() + 1);
    }

    private boolean outdoes(Header earlier, Set<String> expected) {
        long more = count(expected) - earlier.count(expected);
        return names.stream().noneMatch(Cells::isNumber)
                && (more > 0 || (more == 0 && named().size() > earlier.named().size()));
    }

    private long count(Set<String> expected) {
        return names.stream().filter(expected::contains).count();
    }

    /** The headings that are not empty. */
    List<String> named() {
        return names.stream().filter(name -> !name.isEmpty()).toList();
    }
}
