package org.evogames.core.internal.table;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Takes the marks of Markdown and of plain-text reports off a table, line by line: fences, rules, the bars at both ends of
 * a row, and emphasis. The prose around a fenced or ruled table becomes blank lines, with a warning.
 */
final class Markup implements UnaryOperator<String> {
    private static final Pattern FENCE = Pattern.compile("[ \"]*+(```|~~~(?!~)).*+");
    private static final Pattern BARE_FENCE = Pattern.compile("[\\s\"`~,;]*+");
    private static final Pattern RULE = Pattern.compile("(?=.*(---|===|\\| *+(:-|-:|--)))[-=+|:\\s]++");
    private static final Pattern OUTER_BARS = Pattern.compile("^\\s*+\\||\\|\\s*+$");
    private static final Pattern EMPHASIS = Pattern.compile("(?<=^|\\|) *+(\\*\\*?+|__|`)([^|]+?)\\1 *+(?=\\||$)");
    private static final Pattern COMMENT = Pattern.compile("\\s*+[#%].*+");

    private final Source source;
    private final boolean fenced;
    private final boolean barred;
    private boolean inFence;
    private boolean inQuotes;
    private boolean warned;
    private long line;

    /** The markup of a text that starts with the given lines. */
    Markup(List<String> lines, Source source) {
        List<String> start =
                lines.stream().takeWhile(text -> !leavesQuoteOpen(text)).toList();
        this.source = source;
        List<String> fences = start.stream().filter(FENCE.asMatchPredicate()).toList();
        // A bare fence that stands alone may be a closing one.
        this.fenced = fences.size() > 1
                || (fences.size() == 1 && !BARE_FENCE.matcher(fences.get(0)).matches());
        this.barred = IntStream.range(1, Math.min(start.size(), TableHead.TITLE_ROWS))
                .anyMatch(i -> RULE.matcher(start.get(i)).matches()
                        && start.get(i - 1).contains("|")
                        && (start.get(i).contains("|") || start.get(i).contains("+"))
                        && !COMMENT.matcher(start.get(i - 1)).matches());
    }

    /** The next line of the text, without its markup. */
    @Override
    public String apply(String text) {
        line++;
        // A quoted cell that runs over several lines, such as the text of a message, may have Markdown of its own.
        if (inQuotes) {
            inQuotes = !hasOddQuotes(text);
            return text;
        }
        String plain = withoutMarks(text);
        inQuotes = leavesQuoteOpen(plain);
        return plain;
    }

    private static boolean leavesQuoteOpen(String text) {
        return hasOddQuotes(text) && !COMMENT.matcher(text).matches();
    }

    private static boolean hasOddQuotes(String text) {
        return text.indexOf('"') >= 0 && text.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    private String withoutMarks(String text) {
        char first = text.isBlank() ? ' ' : text.stripLeading().charAt(0);
        if ("`~\"".indexOf(first) >= 0 && FENCE.matcher(text).matches()) {
            inFence = !inFence;
            return "";
        }
        if (first == ' ' || ("-=+|:".indexOf(first) >= 0 && RULE.matcher(text).matches())) {
            return "";
        }
        if ((fenced && !inFence) || (barred && text.indexOf('|') < 0)) {
            if (!warned && !COMMENT.matcher(text).matches()) {
                warned = true;
                source.note("the text outside the table is passed over, first on line " + line);
            }
            return "";
        }
        return barred
                ? EMPHASIS.matcher(OUTER_BARS.matcher(text).replaceAll("")).replaceAll("$2")
                : text;
    }
}
