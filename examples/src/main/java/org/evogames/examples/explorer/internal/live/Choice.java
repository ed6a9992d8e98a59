package org.evogames.examples.explorer.internal.live;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.evogames.core.InvalidInputException;
import org.evogames.core.Model;
import org.evogames.core.ModelFamily;
import org.evogames.core.Parameter;
import org.evogames.core.Point;
import org.evogames.core.Require;
import org.evogames.core.internal.notation.Matrices;
import org.evogames.core.internal.point.FamilyParameters;
import org.evogames.core.internal.point.InputFiles;
import org.evogames.core.internal.point.ResolvedPoint;

/**
 * A family with the values that were given for it, and its model there, which fits the heap.
 *
 * @param given the rest follow their defaults, which may depend on these
 * @param plain whether its models take no short cut
 * @param matrices the numbers of each matrix that came from a file, read now since the file may not last
 */
record Choice(
        ModelFamily family,
        Map<String, String> given,
        boolean plain,
        Model<?> model,
        Point point,
        ResolvedPoint resolved,
        Map<String, String> matrices,
        MatrixLabels labels,
        List<String> warnings) {
    /** A run is kept until its successor has started, so two must fit, with room to spare. */
    private static final double SHARE_OF_HEAP = 0.4;

    /** Builds the model, or refuses. */
    static Choice of(ModelFamily family, Map<String, String> given, boolean plain) {
        return of(family, given, plain, MatrixLabels.NONE);
    }

    private static Choice of(ModelFamily family, Map<String, String> given, boolean plain, MatrixLabels labels) {
        Point point = labels.point(family, given);
        ResolvedPoint resolved;
        try {
            resolved = ResolvedPoint.of(point);
        } catch (OutOfMemoryError e) {
            throw tooLarge("");
        }
        Model<?> model = plain ? resolved.model().plain() : resolved.model();
        long bytes = model.bytesPerRun();
        if (bytes > SHARE_OF_HEAP * Runtime.getRuntime().maxMemory()) {
            throw tooLarge(": a run needs about " + (bytes >> 20) + " MB, and a restart holds two");
        }
        return new Choice(
                family,
                Map.copyOf(given),
                plain,
                model,
                point,
                resolved,
                matrices(point),
                MatrixLabels.of(family, point),
                resolved.warnings());
    }

    private static Map<String, String> matrices(Point point) {
        Map<String, String> matrices = new HashMap<>(InputFiles.matrixPaths(point));
        matrices.replaceAll((name, file) -> Matrices.read(file).text());
        return matrices;
    }

    static InvalidInputException tooLarge(String why) {
        return new InvalidInputException(
                "the model is too large for a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB" + why
                        + ". Make it smaller, or give Java more with -Xmx");
    }

    /** Whether a page may set it. Free text is kept from a page as well, since a family may read it as a path. */
    static boolean isSettable(Parameter<?> parameter) {
        return parameter.kind() != Parameter.Kind.FILE && parameter.kind() != Parameter.Kind.TEXT;
    }

    /** With values from a page, which name no file. An empty one stands for the default. */
    Choice with(Map<String, String> values) {
        Map<String, String> next = new HashMap<>(given);
        values.forEach((name, text) -> {
            Parameter<?> parameter = parameter(name);
            if (!isSettable(parameter)) {
                throw new InvalidInputException(name + " can be given only when the explorer is started");
            }
            if (text.isBlank()) {
                next.remove(name);
            } else {
                Require.that(!InputFiles.isPath(parameter, text), name, text, "written out: the page can name no file");
                next.put(name, text);
            }
        });
        return of(family, next, plain, labels);
    }

    /** These values in another version of the family. Any that it no longer takes is dropped, and {@code notes} is told. */
    Choice in(ModelFamily edited, Consumer<String> notes) {
        Map<String, String> kept = new HashMap<>(given);
        kept.keySet()
                .retainAll(FamilyParameters.of(edited).stream()
                        .map(Parameter::name)
                        .toList());
        while (true) {
            try {
                return of(edited, kept, plain, labels);
            } catch (InvalidInputException refusal) {
                if (kept.remove(refusal.name()) == null) {
                    throw refusal;
                }
                notes.accept(refusal.getMessage() + ". It is back at its default.");
            }
        }
    }

    String value(String name) {
        return point.values().getOrDefault(name, "");
    }

    /** The value in a control: a matrix from a file by its numbers, which can then be changed. */
    String shown(String name) {
        return matrices.getOrDefault(name, value(name));
    }

    Parameter<?> parameter(String name) {
        return family.parameters().stream()
                .filter(parameter -> parameter.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("parameter", name, "one of " + family.name() + "'s"));
    }

    /** {@code NAME=VALUE} for each value that differs from its default and has an effect. */
    List<String> assignments() {
        return point.values().keySet().stream()
                .filter(name -> point.changes().containsKey(name) && resolved.hasEffect(name))
                .map(name -> name + "=" + value(name))
                .toList();
    }
}
