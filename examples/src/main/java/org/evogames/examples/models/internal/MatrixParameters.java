package org.evogames.examples.models.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.evogames.core.InvalidInputException;
import org.evogames.core.Parameter;
import org.evogames.core.Point;
import org.evogames.games.BimatrixGame;
import org.evogames.games.MatrixGame;

/** The games that matrix parameters stand for, with any labels that their files have. */
public final class MatrixParameters {
    private MatrixParameters() {}

    /** The parameter {@code payoffs} of a symmetric game. */
    public static Parameter<double[][]> square(double[][] usual) {
        return Parameter.matrix("payoffs", usual, "A square matrix of the row player's payoffs")
                .passedAs("strategies");
    }

    /** The symmetric game of {@code matrix}. */
    public static MatrixGame game(Point point, Parameter<double[][]> matrix) {
        double[][] payoffs = point.get(matrix);
        for (int row = 0; row < payoffs.length; row++) {
            if (payoffs[row].length != payoffs.length) {
                throw refusal(
                        point,
                        matrix,
                        "a square matrix, but its height is " + payoffs.length + " and row " + (row + 1)
                                + " has a length of " + payoffs[row].length);
            }
        }
        requireSamePlaces(
                point,
                matrix,
                point.rowLabels(matrix),
                point.columnLabels(matrix),
                "a matrix whose columns have the strategies of its rows, in their order");
        List<String> labels = point.rowLabels(matrix).isEmpty() ? point.columnLabels(matrix) : point.rowLabels(matrix);
        MatrixGame game = MatrixGame.of(payoffs);
        return labels.isEmpty() ? game : game.withLabels(labels.toArray(String[]::new));
    }

    /** The game in which the row player earns {@code rows}, and the column player {@code columns}. */
    public static BimatrixGame game(Point point, Parameter<double[][]> rows, double[][] columns) {
        BimatrixGame game = BimatrixGame.of(point.get(rows), columns);
        return game.withLabels(labels(game, 0, point.rowLabels(rows)), labels(game, 1, point.columnLabels(rows)));
    }

    /** Refuses {@code other} if it and {@code matrix} are files whose labels show that they are not laid out alike. */
    public static void requireSameLayout(Point point, Parameter<double[][]> matrix, Parameter<?> other) {
        String allowed = "laid out as " + matrix.name() + " is";
        List<String> rows = point.rowLabels(matrix);
        List<String> columns = point.columnLabels(matrix);
        requireSamePlaces(point, other, rows, point.rowLabels(other), allowed);
        requireSamePlaces(point, other, columns, point.columnLabels(other), allowed);
        if (!rows.equals(columns) && rows.equals(point.columnLabels(other)) && columns.equals(point.rowLabels(other))) {
            throw refusal(point, other, allowed + ", but its rows and columns are exchanged");
        }
    }

    /** Refuses {@code matrix} if a label has one place among {@code first} and another among {@code second}. */
    private static void requireSamePlaces(
            Point point, Parameter<?> matrix, List<String> first, List<String> second, String allowed) {
        for (int i = 0; i < Math.min(first.size(), second.size()); i++) {
            String label = first.get(i);
            if (!label.equalsIgnoreCase(second.get(i)) && second.stream().anyMatch(label::equalsIgnoreCase)) {
                throw refusal(
                        point, matrix, allowed + ", but it has '" + second.get(i) + "' in place of '" + label + "'");
            }
        }
    }

    private static InvalidInputException refusal(Point point, Parameter<?> matrix, String allowed) {
        return new InvalidInputException(matrix.name(), point.values().getOrDefault(matrix.name(), ""), allowed);
    }

    private static List<String> labels(BimatrixGame game, int role, List<String> given) {
        return given.isEmpty()
                ? IntStream.range(0, game.strategies(role))
                        .mapToObj(strategy -> game.label(role, strategy))
                        .toList()
                : given;
    }
}
