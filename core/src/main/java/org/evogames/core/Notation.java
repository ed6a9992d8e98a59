package org.evogames.core;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.evogames.core.Parameter.Kind;
import org.evogames.core.internal.Decimals;
import org.evogames.core.internal.FileNames;
import org.evogames.core.internal.Names;
import org.evogames.core.internal.Numerals;
import org.evogames.core.internal.notation.Lists;
import org.evogames.core.internal.notation.Matrices;
import org.evogames.core.internal.notation.ValueText;

/**
 * How the values of a {@link Parameter} are written. Reading bad text throws an {@link IllegalArgumentException}.
 *
 * @param canonical the one spelling of a text's value
 */
record Notation<T>(
        Kind kind,
        String allowed,
        List<String> choices,
        boolean isOptional,
        Function<String, T> read,
        Function<T, String> write,
        UnaryOperator<String> canonical) {
    private static final String NONE = ValueText.NONE;

    static final Notation<Double> NUMBER = of(Kind.NUMBER, "a finite number", Numerals::parse, Decimals::format);
    static final Notation<Integer> INTEGER = of(
            Kind.INTEGER,
            "a whole number up to " + Integer.MAX_VALUE,
            text -> whole(Numerals.parse(text)),
            String::valueOf);
    static final Notation<Boolean> FLAG = among(Kind.FLAG, List.of(true, false), String::valueOf);
    static final Notation<int[]> INTEGERS = of(
            Kind.INTEGERS,
            "a list of whole numbers such as [900 100]",
            text -> Arrays.stream(Lists.parseList(text))
                    .mapToInt(Notation::whole)
                    .toArray(),
            list -> Lists.format(Arrays.stream(list).asDoubleStream().toArray()));
    static final Notation<double[]> NUMBERS =
            of(Kind.NUMBERS, "a list of numbers such as [0.9 0.1]", Lists::parseList, Lists::format);
    static final Notation<double[][]> MATRIX = new Notation<>(
            Kind.MATRIX,
            "a matrix of numbers such as [[1 0] [0 2]], or a CSV file",
            List.of(),
            false,
            text -> Matrices.read(text).rows(),
            Lists::format,
            text -> Matrices.isFile(text)
                    ? FileNames.path(text).toString()
                    : Matrices.read(text).text());
    static final Notation<Path> FILE = of(Kind.FILE, "a file", FileNames::path, Path::toString);
    static final Notation<String> TEXT = of(Kind.TEXT, "any text", text -> text, text -> text);

    static <E extends Enum<E>> Notation<E> choice(Class<E> type) {
        return among(
                Kind.CHOICE,
                List.of(type.getEnumConstants()),
                e -> Names.normal(e.name()).replace('_', '-'));
    }

    Notation<Optional<T>> orNone() {
        return new Notation<>(
                kind,
                allowed + ", or " + NONE,
                choices,
                true,
                text -> text.equalsIgnoreCase(NONE) ? Optional.empty() : Optional.of(read.apply(text)),
                value -> value.map(write).orElse(NONE),
                text -> text.equalsIgnoreCase(NONE) ? NONE : canonical.apply(text));
    }

    private static <T> Notation<T> of(Kind kind, String allowed, Function<String, T> read, Function<T, String> write) {
        return new Notation<>(kind, allowed, List.of(), false, read, write, text -> write.apply(read.apply(text)));
    }

    private static int whole(double value) {
        if (value != (int) value) {
            throw new NumberFormatException();
        }
        return (int) value;
    }

    private static <T> Notation<T> among(Kind kind, List<T> values, Function<T, String> write) {
        List<String> choices = values.stream().map(write).toList();
        List<String> normal = choices.stream().map(Names::normal).toList();
        Function<String, T> read = text -> {
            int index = normal.indexOf(Names.normal(Numerals.plain(text)));
            if (index < 0) {
                throw new IllegalArgumentException();
            }
            return values.get(index);
        };
        String allowed = "one of " + String.join(", ", choices);
        return new Notation<>(kind, allowed, choices, false, read, write, text -> write.apply(read.apply(text)));
    }
}
