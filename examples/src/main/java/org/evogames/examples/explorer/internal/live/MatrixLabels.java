package org.evogames.examples.explorer.internal.live;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.evogames.core.ModelFamily;
import org.evogames.core.Parameter;
import org.evogames.core.Point;
import org.evogames.core.internal.LabelledMatrix;
import org.evogames.core.internal.notation.Matrices;

/** The labels that a point's matrices have from their files, to be kept when a page changes the numbers. */
record MatrixLabels(Map<String, LabelledMatrix> byParameter) {
    static final MatrixLabels NONE = new MatrixLabels(Map.of());

    static MatrixLabels of(ModelFamily family, Point point) {
        Map<String, LabelledMatrix> found = new HashMap<>();
        for (Parameter<?> matrix : family.parameters()) {
            if (matrix.kind() == Parameter.Kind.MATRIX) {
                found.put(matrix.name(), new LabelledMatrix("", point.rowLabels(matrix), point.columnLabels(matrix)));
            }
        }
        return new MatrixLabels(found);
    }

    /** The point with the {@code given} values, whose typed matrices have these labels. */
    Point point(ModelFamily family, Map<String, String> given) {
        Point unlabelled = Point.of(family, given);
        Map<String, Object> values = new HashMap<>(given);
        for (Parameter<?> matrix : family.parameters()) {
            LabelledMatrix before = byParameter.get(matrix.name());
            String text = unlabelled.values().getOrDefault(matrix.name(), "");
            if (before != null
                    && matrix.kind() == Parameter.Kind.MATRIX
                    && given.containsKey(matrix.name())
                    && text.startsWith("[[")) {
                double[][] rows = Matrices.read(text).rows();
                values.put(
                        matrix.name(),
                        new LabelledMatrix(
                                text,
                                fitted(before.rowLabels(), rows.length),
                                fitted(before.columnLabels(), rows[0].length)));
            }
        }
        return Point.of(family, values);
    }

    /** The page adds and drops strategies at the end, so the others keep their labels. */
    private static List<String> fitted(List<String> labels, int count) {
        return labels.isEmpty()
                ? labels
                : IntStream.range(0, count)
                        .mapToObj(i -> i < labels.size() ? labels.get(i) : "strategy " + (i + 1))
                        .toList();
    }
}
