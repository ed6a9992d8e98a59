package org.evogames.examples.theory.internal;

import static org.evogames.examples.pictures.internal.JsonTrees.object;
import static org.evogames.examples.pictures.internal.JsonTrees.put;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.evogames.core.InvalidInputException;
import org.evogames.examples.pictures.internal.JsonTrees;
import org.evogames.learning.Fixation;
import org.evogames.learning.RareMutations;

/** The data of the pictures that have ordinary axes, and of the invasion diagram. */
final class Curves {
    static final int MOST_POINTS = 400;

    private static final int MOST_LINES = 12;
    private static final int MOST_IN_DIAGRAM = 10;

    private Curves() {}

    /** The {@code most} strategies with the highest values, in their own order. */
    private static List<Integer> leading(double[] values, int most) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -values[i]))
                .limit(most)
                .sorted()
                .toList();
    }

    static List<Double> list(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }

    static JsonObject bars(String title, String quantity, List<String> labels, double[] values) {
        return object("kind", "bars", "title", title, "y", quantity, "labels", labels, "values", list(values));
    }

    /** A line for each of the strategies that rise highest, through one row of values at each place. */
    static JsonObject shares(
            String title, String x, String y, List<?> places, List<String> labels, List<double[]> rows) {
        double[] peaks = new double[labels.size()];
        rows.forEach(row -> IntStream.range(0, row.length).forEach(i -> peaks[i] = Math.max(peaks[i], row[i])));
        List<JsonObject> lines = leading(peaks, MOST_LINES).stream()
                .map(i -> line(
                        labels.get(i),
                        places,
                        rows.stream()
                                .map(row -> i < row.length ? row[i] : Double.NaN)
                                .toList()))
                .toList();
        String caption = lines.size() < labels.size() ? "The " + lines.size() + " strategies that rise highest." : "";
        return put(lines(title, x, y, lines), "shares", true, "caption", caption);
    }

    private static JsonObject line(String label, List<?> places, List<Double> values) {
        return object("label", label, "x", places, "y", values);
    }

    private static JsonObject lines(String title, String x, String y, List<JsonObject> lines) {
        return object("kind", "lines", "title", title, "x", x, "y", y, "lines", lines);
    }

    static JsonObject ofWeights(Points points, List<String> labels, List<double[]> weights) {
        List<String> groups = points.lines();
        List<Integer> shown = IntStream.range(0, groups.size())
                .filter(i -> groups.get(i).equals(groups.get(0)))
                .boxed()
                .toList();
        List<?> places = points.places();
        return shares(
                "Long-run weights" + (groups.get(0).isEmpty() ? "" : " at " + groups.get(0)),
                points.axis(),
                "share of time",
                shown.stream().map(places::get).toList(),
                labels,
                shown.stream().map(weights::get).toList());
    }

    /** A diagram for each strategy. Of two strategies, one says all. */
    static List<JsonObject> ofRestPoints(TheoryModel subject, Points points, List<RestFigures[]> rests) {
        List<?> places = points.places();
        List<JsonObject> dots = new ArrayList<>();
        for (int i = 0; i < rests.size(); i++) {
            for (RestFigures rest : rests.get(i)) {
                dots.add(put(restPoint(rest), "x", places.get(i)));
            }
        }
        int step = subject.populations().stream().allMatch(strategies -> strategies == 2) ? 2 : 1;
        return IntStream.iterate(0, i -> i < subject.strategies(), i -> i + step)
                .mapToObj(i -> object(
                        "kind",
                        "restDiagram",
                        "x",
                        points.axis(),
                        "strategy",
                        i,
                        "label",
                        subject.labels().get(i),
                        "rests",
                        dots))
                .toList();
    }

    static JsonObject restPoint(RestFigures rest) {
        return object("at", list(rest.shares()), "stability", rest.stability(), "isolated", rest.isolated());
    }

    /** The probability beside a neutral mutant's, and where the model is well mixed the gradient between the two. */
    static List<JsonObject> ofFixation(FixationFigures result, Fixation question, String mutant) {
        JsonObject bars =
                bars("Probability of fixation", "probability", List.of(mutant, "a neutral mutant"), new double[] {
                    result.probability(), result.neutral()
                });
        if (result.trials() > 0) {
            put(
                    bars,
                    "intervals",
                    List.of(List.of(0, result.ciLow(), result.ciHigh())),
                    "caption",
                    "With its 95% interval.");
        }
        try {
            return List.of(bars, gradient(mutant, question.gradient()));
        } catch (InvalidInputException notWellMixed) {
            return List.of(bars);
        }
    }

    /** From the expected change in a strategy's count at evenly spaced counts, from none to all. */
    static JsonObject gradient(String label, double[] changes) {
        List<Integer> shown =
                JsonTrees.spread(IntStream.range(0, changes.length).boxed().toList(), MOST_POINTS);
        return object(
                "kind",
                "gradient",
                "label",
                label,
                "x",
                shown.stream().map(k -> k / (changes.length - 1.0)).toList(),
                "y",
                shown.stream().map(k -> changes[k]).toList());
    }

    static List<JsonObject> ofFixation(Points points, List<FixationFigures> results) {
        boolean simulated = results.stream().anyMatch(result -> result.trials() > 0);
        String caption = simulated ? "Bars are 95% intervals." : "Exact.";
        List<JsonObject> probabilities =
                sweep(points, results, FixationFigures::probability, FixationFigures::ciLow, FixationFigures::ciHigh);
        List<JsonObject> times = sweep(
                points,
                results,
                FixationFigures::fixationTime,
                FixationFigures::fixationTimeLow,
                FixationFigures::fixationTimeHigh);
        return List.of(
                put(
                        lines("Probability of fixation", points.axis(), "probability", probabilities),
                        "reference",
                        line(
                                "a neutral mutant, 1/N",
                                points.places(),
                                results.stream().map(FixationFigures::neutral).toList()),
                        "caption",
                        caption),
                put(lines("Time to fixation", points.axis(), "mean time, if it happens", times), "caption", caption));
    }

    private static List<JsonObject> sweep(
            Points points,
            List<FixationFigures> results,
            ToDoubleFunction<FixationFigures> value,
            ToDoubleFunction<FixationFigures> low,
            ToDoubleFunction<FixationFigures> high) {
        List<String> groups = points.lines();
        List<?> places = points.places();
        List<JsonObject> lines = new ArrayList<>();
        for (String group : groups.stream().distinct().limit(MOST_LINES).toList()) {
            List<Integer> members = IntStream.range(0, groups.size())
                    .filter(i -> groups.get(i).equals(group))
                    .boxed()
                    .toList();
            List<FixationFigures> own = members.stream().map(results::get).toList();
            lines.add(put(
                    line(
                            group.isEmpty() ? "the mutant" : group,
                            members.stream().map(places::get).toList(),
                            own.stream().map(value::applyAsDouble).toList()),
                    "low",
                    own.stream().map(low::applyAsDouble).toList(),
                    "high",
                    own.stream().map(high::applyAsDouble).toList()));
        }
        return lines;
    }

    /** Among the weightiest strategies, how many times as often as a neutral mutant each invades each. */
    static JsonObject ofInvasions(TheoryModel subject, RareMutations rare) {
        double[] weights = rare.weights();
        List<Integer> shown = leading(weights, MOST_IN_DIAGRAM);
        List<String> labels = subject.labels();
        int agents = subject.model().agents();
        return object(
                "kind", "invasions",
                "strategies", weights.length,
                "labels", shown.stream().map(labels::get).toList(),
                "weights", shown.stream().map(i -> weights[i]).toList(),
                "rates",
                        shown.stream()
                                .map(resident -> shown.stream()
                                        .map(mutant ->
                                                mutant.equals(resident) ? 0 : agents * rare.fixation(mutant, resident))
                                        .toList())
                                .toList());
    }
}
