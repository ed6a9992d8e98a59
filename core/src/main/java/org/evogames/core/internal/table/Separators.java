package org.evogames.core.internal.table;

import static org.evogames.core.internal.table.Separator.BAR;
import static org.evogames.core.internal.table.Separator.COLON;
import static org.evogames.core.internal.table.Separator.COMMA;
import static org.evogames.core.internal.table.Separator.SEMICOLON;
import static org.evogames.core.internal.table.Separator.SPACES;
import static org.evogames.core.internal.table.Separator.TAB;
import static org.evogames.core.internal.table.Separator.USUAL;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evogames.core.internal.Numerals;

/**
 * Finds the separator of a table. A line {@code sep=} settles it. Otherwise it depends on what the cells hold, since a
 * comma may stand in a name or in a number.
 */
public final class Separators {
    /** Where a separator separates nothing: in quotes, in NetworkX's braces, in a comment, and in a decimal weight. */
    private static final Pattern INERT = Pattern.compile(
            "\"[^\"]*\"|\\{.*| # .*|(?<=[;\t|]-?\\d{1,9}),(?=\\d)|^-?\\d++,\\d++(?=;[^;]*+;)|^[^\\s,;]+ +[^\\s,;]+ +\\d+,\\d+$");

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern NAME_AND_COLON = Pattern.compile("[^:,;|\t{]++:(\\s[^:]*+)?");

    /** Commas that can only be decimal ones, since spaces part the numbers. */
    private static final Pattern SPACED = Pattern.compile("[-+]?\\d++(,\\d++)?+( ++[-+]?\\d++(,\\d++)?+)++");

    private Separators() {}

    /** The separator of a header, which has no decimal commas. */
    static Separator ofHeader(TableHead head, String line) {
        return head.declared()
                .or(() -> firstIn(List.of(QUOTED.matcher(line).replaceAll("_")), USUAL))
                .orElse(SPACES);
    }

    /** The separator of rows of names. It goes by the later half, since a title may hold anything. */
    public static Separator ofNames(TableHead head, Source source) {
        List<String> later = TableHead.laterHalf(head.lines()).stream()
                .map(line -> INERT.matcher(line.strip()).replaceAll("_"))
                .toList();
        Optional<Separator> declared = head.declared().filter(separator -> partsMost(separator, later));
        if (declared.isPresent()) {
            return declared.get();
        }
        if (partsMost(SEMICOLON, later) && partsMost(COMMA, later) && !partsMost(TAB, later)) {
            throw source.refusal(
                    head.lastLine(),
                    "commas or semicolons could part the names; add a header, source;target or source,target");
        }
        boolean someSpaced = later.stream().anyMatch(line -> line.contains(" ") && !line.contains("\t"));
        return USUAL.stream()
                .filter(separator -> partsMost(separator, later) && !(someSpaced && separator.equals(TAB)))
                .findFirst()
                .orElse(SPACES);
    }

    /** The separator of rows that are lists, of which most may be a lone name. */
    public static Separator ofLists(TableHead head) {
        List<String> rows = head.lines().stream().map(Separators::bare).toList();
        if (TableHead.laterHalf(rows).stream().allMatch(NAME_AND_COLON.asMatchPredicate())) {
            return COLON;
        }
        // The first row may be a title, which counts only where no other row has a separator.
        return head.declared()
                .flatMap(declared -> firstIn(rows, List.of(declared)))
                .or(() -> firstIn(rows.subList(1, rows.size()), USUAL))
                .or(() -> firstIn(rows, USUAL))
                .orElse(SPACES);
    }

    /** The separator of rows of numbers. A title or a header may hold any character, so the last row decides if it can. */
    public static Separator ofNumbers(TableHead head) {
        List<String> rows = head.lines().stream()
                .map(line -> bare(Numerals.plain(line)).replaceFirst(";$", "")) // MATLAB ends a row with a semicolon
                .toList();
        if (head.declared().isPresent() || rows.stream().allMatch(SPACED.asMatchPredicate())) {
            return head.declared().orElse(SPACES);
        }
        return Stream.of(rows.get(rows.size() - 1), rows.get(0))
                .flatMap(row -> firstIn(List.of(row), List.of(SEMICOLON, TAB, BAR, COMMA, SPACES)).stream())
                .findFirst()
                .orElse(SPACES);
    }

    private static String bare(String line) {
        return QUOTED.matcher(line.strip()).replaceAll("_");
    }

    private static Optional<Separator> firstIn(List<String> lines, List<Separator> candidates) {
        return candidates.stream()
                .filter(separator -> lines.stream().anyMatch(separator::isIn))
                .findFirst();
    }

    private static boolean partsMost(Separator separator, List<String> lines) {
        return 2 * lines.stream().filter(separator::isIn).count() >= lines.size();
    }
}
