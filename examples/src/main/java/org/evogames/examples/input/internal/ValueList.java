package org.evogames.examples.input.internal;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evogames.core.InvalidInputException;
import org.evogames.core.Parameter;
import org.evogames.core.Parameter.Kind;
import org.evogames.core.Require;
import org.evogames.core.experiment.Experiment;
import org.evogames.core.internal.Decimals;
import org.evogames.core.internal.Numerals;
import org.evogames.core.internal.point.InputFiles;

/** What follows {@code NAME=}: values and ranges {@code FROM..TO:STEP}, parted by commas outside brackets. */
public final class ValueList {
    private static final String NUMBER = "([+-]?\\d+(?:\\.\\d+)?(?:[eE][+-]?\\d{1,2})?)";
    private static final Pattern RANGE = Pattern.compile(NUMBER + "\\.\\." + NUMBER + "(?::" + NUMBER + ")?");

    private ValueList() {}

    /** The brackets, of any shape, that {@code text} opens and does not close. */
    public static int openBrackets(String text) {
        return text.chars().map(c -> nesting(c, true)).sum();
    }

    static boolean takesLists(Parameter<?> parameter) {
        return EnumSet.of(Kind.INTEGERS, Kind.NUMBERS, Kind.MATRIX).contains(parameter.kind());
    }

    /** The values, with ranges written out. */
    static List<String> of(Parameter<?> parameter, String typed) {
        String name = parameter.name();
        if (InputFiles.isPath(parameter, typed) && Files.isRegularFile(Locations.path(typed))) {
            return List.of(typed);
        }
        if (takesLists(parameter)) {
            return lists(parameter, typed);
        }
        boolean isWords = parameter.kind() == Kind.FILE || parameter.kind() == Kind.TEXT;
        String text = isWords ? typed : Numerals.plain(typed).strip();
        Require.that(
                text.chars().map(c -> nesting(c, false)).sum() == 0, name, text, "a value whose brackets all close");
        List<String> values = new ArrayList<>();
        for (String item : split(text, false)) {
            Require.that(!item.isEmpty(), name, text, "a value, or several with a comma between each two");
            if (text.contains(",") && item.matches("0\\d+")) {
                throw new InvalidInputException(name + "=" + text + " is ambiguous: a comma makes a sweep, so write"
                        + " decimals with a point and thousands with no separator");
            }
            values.addAll(isWords ? List.of(item) : expand(name, item));
            Require.that(
                    values.size() <= Experiment.MAX_POINTS, name, text, "at most " + Experiment.MAX_POINTS + " values");
        }
        return values;
    }

    /** Whether {@code text} is a range, which sweeps even if it holds one value. */
    static boolean isRange(String text) {
        return RANGE.matcher(text).matches();
    }

    static List<String> range(String name, double from, double to, double step) {
        try {
            return Experiment.range(from, to, step).stream()
                    .map(Decimals::format)
                    .toList();
        } catch (InvalidInputException e) {
            throw new InvalidInputException("the range of " + name + ": " + e.getMessage(), e);
        }
    }

    private static List<String> expand(String name, String item) {
        Matcher range = RANGE.matcher(item);
        if (!range.matches()) {
            Require.that(
                    !item.matches("[-+.\\d]+(:|\\.\\.)[-+.:\\d]*"),
                    name,
                    item,
                    "a value, or a range FROM..TO:STEP such as 0..0.2:0.05");
            return List.of(item);
        }
        double from = Decimals.parse(range.group(1));
        double to = Decimals.parse(range.group(2));
        if (range.group(3) != null) {
            return range(name, from, to, Decimals.parse(range.group(3)));
        }
        Require.that(from % 1 == 0 && to % 1 == 0, name, item, "a range with its step, as in 0..0.2:0.05");
        return range(name, from, to, to < from ? -1 : 1);
    }

    /** A comma sweeps lists only where each has its brackets, or is a file: 1,0;0,2 is one matrix. */
    private static List<String> lists(Parameter<?> parameter, String text) {
        List<String> items = split(text, true);
        boolean sweeps = items.stream()
                .allMatch(item -> item.equalsIgnoreCase("none")
                        || item.chars().anyMatch(c -> nesting(c, true) > 0)
                        || InputFiles.isPath(parameter, item));
        return sweeps ? items : List.of(text);
    }

    private static int nesting(int c, boolean anyShape) {
        return (anyShape ? "[({" : "[").indexOf(c) >= 0 ? 1 : (anyShape ? "])}" : "]").indexOf(c) >= 0 ? -1 : 0;
    }

    static List<String> split(String text, boolean anyShape) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += nesting(c, anyShape);
            if (c == ',' && depth == 0) {
                items.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        items.add(text.substring(start).strip());
        return items;
    }
}
