package org.evogames.spatial.internal.tables;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evogames.core.internal.table.TableHead;

/**
 * Python's tuples in a table, whose commas part no fields. NetworkX names the nodes of a grid {@code (0, 1)} and writes
 * them with no quotes, and a loop that prints each edge writes {@code ('Ann', 'Bo')}.
 */
final class Tuples {
    private static final int LINES = 200;
    private static final int LONGEST_LINE = 10_000;

    /** Brackets that hold a comma, and others up to two deep. */
    private static final String TUPLE = "\\((?=[^\\t]{0,200},)(?:[^()]++|\\((?:[^()]++|\\([^()]*+\\))*+\\))*+\\)";

    private static final Pattern ANY = Pattern.compile(TUPLE);
    private static final Pattern WHOLE_LINE = Pattern.compile("\\s*+(" + TUPLE + "|\\[[^\\[\\]]++]),?\\s*+");
    private static final Pattern DATA = Pattern.compile(",\\s*+\\{(?:.*'weight': ([-+.\\de]++))?.*+");
    private static final Pattern PYTHON_STRING = Pattern.compile("\"[^\"]*+\"|'([^'\"]*+)'");

    private Tuples() {}

    /** How to rewrite each line of a file that begins with {@code start}, so that its fields can be told apart. */
    static UnaryOperator<String> editFor(String start) {
        List<String> later = TableHead.laterHalf(start.lines()
                .filter(line -> !line.isBlank() && "#%`".indexOf(line.charAt(0)) < 0)
                .limit(LINES)
                .toList());
        boolean someLists = start.lines().limit(LINES).anyMatch(line -> !isOneTuple(line) && startsWithName(line));
        if (!someLists && holdsForMost(later, Tuples::isOneTuple)) {
            return Tuples::unwrapped;
        }
        return holdsForMost(later, line -> !quoted(line).equals(line)) ? Tuples::quoted : UnaryOperator.identity();
    }

    private static boolean holdsForMost(List<String> lines, Predicate<String> test) {
        return !lines.isEmpty() && 2 * lines.stream().filter(test).count() >= lines.size();
    }

    private static boolean isOneTuple(String line) {
        return line.length() < LONGEST_LINE && WHOLE_LINE.matcher(line).matches();
    }

    private static boolean startsWithName(String line) {
        return line.startsWith("(") && !quoted(line).equals(line);
    }

    /** An edge that is one tuple, as a row with commas. Of NetworkX's data, the weight is kept. */
    private static String unwrapped(String line) {
        Matcher whole = WHOLE_LINE.matcher(line);
        if (line.length() >= LONGEST_LINE || !whole.matches()) {
            return line;
        }
        String fields = whole.group(1).substring(1, whole.group(1).length() - 1);
        String row = DATA.matcher(fields).replaceFirst(data -> data.group(1) == null ? "" : ", $1");
        return row.startsWith("(")
                ? quoted(row)
                : PYTHON_STRING.matcher(row).replaceAll(text -> text.group(1) == null ? "$0" : "\"$1\"");
    }

    /** {@code line} with quotes around each tuple that is a whole field. */
    private static String quoted(String line) {
        if (line.length() >= LONGEST_LINE || line.indexOf('(') < 0 || line.indexOf('"') >= 0) {
            return line;
        }
        String bare = ANY.matcher(line).replaceAll("_").replaceFirst("\\{.*", "");
        int separator =
                "\t;,|".chars().filter(c -> bare.indexOf(c) >= 0).findFirst().orElse(' ');
        int data = line.indexOf('{') < 0 ? line.length() : line.indexOf('{');
        return ANY.matcher(line).replaceAll(tuple -> {
            boolean isField = tuple.start() < data
                    && tuple.group().contains(",")
                    && endsField(line, tuple.start() - 1, -1, separator)
                    && endsField(line, tuple.end(), 1, separator);
            return isField ? "\"$0\"" : "$0";
        });
    }

    /** Whether only spaces lie between {@code from} and the next separator or end of the line, going by {@code step}. */
    private static boolean endsField(String line, int from, int step, int separator) {
        int at = from;
        while (at >= 0 && at < line.length() && line.charAt(at) == ' ' && separator != ' ') {
            at += step;
        }
        return at < 0 || at == line.length() || line.charAt(at) == separator;
    }
}
