package org.evogames.core.internal.point;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.evogames.core.Model;
import org.evogames.core.Point;
import org.evogames.core.Run;
import org.evogames.core.internal.notation.Matrices;
import org.evogames.core.internal.notation.Matrix;
import org.evogames.core.internal.notation.ValueText;
import org.evogames.core.random.RandomStreams;

/**
 * The model at a {@link Point}, and what became of the point's values. Immutable.
 *
 * <p>A value has an effect if the family {@linkplain Point#get reads} it, or reads a default that follows from it. So a
 * family that reads a parameter only in the branch that needs it has nothing more to do. One that leaves its reading to
 * its runs is found out too: where a parameter is unread and the model states no {@linkplain Model#bytesPerRun() size}, one
 * run is started, stepped once and dropped.
 */
public final class ResolvedPoint {
    private final Point point;
    private final Model<?> model;
    private final Map<String, String> values;
    private final Map<String, String> replaced;
    private final Set<String> effective;
    private final List<String> inputs;
    private final List<String> tableWarnings;

    private ResolvedPoint(Point point, Model<?> model, Usage usage) {
        this.point = point;
        this.model = model;
        Set<String> read = withSources(usage);
        if (read.size() < point.values().size() && model.bytesPerRun() == 0) {
            tryOut(model);
            read = withSources(usage);
        }
        this.replaced = usage.replaced();
        read.removeIf(usage::isUnused);
        this.effective = read;
        this.inputs = usage.inputs();
        this.tableWarnings = usage.warnings();
        this.values = new LinkedHashMap<>(point.values());
        this.values.putAll(replaced);
    }

    /** Builds the model as {@link Point#model()} does, and finds out which values it uses. */
    public static ResolvedPoint of(Point point) {
        Usage usage = new Usage();
        return new ResolvedPoint(point, PointAccess.get().build(point, usage), usage);
    }

    /** The model. */
    public Model<?> model() {
        return model;
    }

    /** The point's {@linkplain Point#values() values}, with what was {@linkplain Point#noteReplaced used instead}. */
    public Map<String, String> values() {
        return Collections.unmodifiableMap(values);
    }

    /** Whether the model depends on the parameter with this {@code name}, the other values being as they are. */
    public boolean hasEffect(String name) {
        return effective.contains(name);
    }

    /** A warning for each value that was given and has no effect, by the name of its parameter. */
    public Map<String, String> ignored() {
        Map<String, String> ignored = new LinkedHashMap<>();
        point.values().forEach((name, given) -> {
            String used = values.getOrDefault(name, given);
            if (PointAccess.get().isGiven(point, name) && !hasEffect(name) && !given.equals(replaced.get(name))) {
                ignored.put(
                        name,
                        name + "=" + ValueText.brief(given) + " has no effect: "
                                + (used.equals(given) || used.equals(ValueText.NONE)
                                        ? "the other values make a model that does not use it"
                                        : "the other values make it " + ValueText.brief(used)));
            }
        });
        return ignored;
    }

    /** The model's warnings, and those from reading the point's matrix files and table of agents. */
    public List<String> warnings() {
        return Stream.concat(
                        InputFiles.matrixPaths(point).values().stream()
                                .flatMap(file -> Matrices.read(file).warnings().stream()),
                        Stream.concat(tableWarnings.stream(), model.warnings().stream()))
                .toList();
    }

    /** A line for each input file, which says what was read from it. */
    public List<String> inputs() {
        List<String> lines = new ArrayList<>(inputs);
        InputFiles.matrixPaths(point).forEach((name, file) -> {
            Matrix matrix = Matrices.read(file);
            lines.add(file + ": the " + matrix.shape() + " matrix " + ValueText.brief(matrix.text())
                    + labels("rows", matrix.rowLabels()) + labels("columns", matrix.columnLabels()));
        });
        return lines;
    }

    private static String labels(String side, List<String> labels) {
        return labels.isEmpty() ? "" : "; " + side + " " + ValueText.brief(String.join(", ", labels));
    }

    /** A default reads only earlier parameters, so one pass backwards finds all that the model depends on. */
    private Set<String> withSources(Usage usage) {
        Set<String> read = new HashSet<>(usage.read());
        List<String> names = List.copyOf(point.values().keySet());
        for (int i = names.size() - 1; i >= 0; i--) {
            if (read.contains(names.get(i)) && !usage.isUnused(names.get(i))) {
                read.addAll(PointAccess.get().sourcesOf(point, names.get(i)));
            }
        }
        return read;
    }

    private static <R extends Run> void tryOut(Model<R> model) {
        try {
            R run = model.start(RandomStreams.of(1));
            run.step(1);
            model.metrics().forEach(metric -> metric.of(run));
        } catch (RuntimeException | AssertionError failure) {
            // The real runs will fail as well, and are reported with their seeds.
        }
    }
}
