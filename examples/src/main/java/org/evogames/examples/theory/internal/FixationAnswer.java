package org.evogames.examples.theory.internal;

import static org.evogames.examples.theory.internal.Table.digits;
import static org.evogames.examples.theory.internal.Table.row;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.evogames.core.InvalidInputException;
import org.evogames.core.Require;
import org.evogames.core.internal.Names;
import org.evogames.examples.replicate.internal.Rounding;
import org.evogames.learning.Fixation;

/**
 * What {@code fixation} says.
 *
 * @param mutant a strategy, by its number from 1 or by its label
 * @param resident likewise
 * @param settings sets how trials are made
 * @param settingsText tells these settings from any that would give other results
 */
public record FixationAnswer(
        Answer answer, String mutant, String resident, UnaryOperator<Fixation> settings, String settingsText) {
    private static final List<String> COLUMNS = List.of(
            "probability",
            "ci_low",
            "ci_high",
            "method",
            "neutral",
            "log10_probability",
            "fixation_time",
            "fixation_time_ci_low",
            "fixation_time_ci_high",
            "absorption_time",
            "trials",
            "undecided");

    /** One result a point. */
    public void give(Points points) {
        // A value that is refused should not come to light after hours of trials.
        points.all().forEach(point -> question(TheoryModel.of(point, answer::warn)));
        TheoryModel first = TheoryModel.of(points.all().get(0), answer::warn);
        answer.heading("Fixation", points.description());
        first.inputs().forEach(input -> answer.say("Read " + input + "."));
        answer.say("One mutant (" + label("mutant", mutant, first) + ") appears at a random place among residents ("
                + label("resident", resident, first) + ").");
        answer.say("In a unit of time each agent revises once on average.");
        List<FixationFigures> results = solve(points);
        answer.keepMain(
                "fixation",
                new Table(
                        "",
                        points.headings(COLUMNS),
                        () -> IntStream.range(0, results.size())
                                .mapToObj(i -> row(points.values(i), cells(results.get(i))))));
        if (points.swept().isEmpty()) {
            answer.show(summary(results.get(0)));
            answer.draw(() -> Curves.ofFixation(results.get(0), question(first), label("mutant", mutant, first)));
        } else {
            answer.show(sweep(points, results));
            answer.draw(() -> Curves.ofFixation(points, results));
        }
    }

    /** The result at each point. The first point that has to be simulated says why, before its trials begin. */
    private List<FixationFigures> solve(Points points) {
        AtomicBoolean explained = new AtomicBoolean();
        Consumer<String> explain = reason -> {
            if (!explained.getAndSet(true)) {
                answer.announce("It is simulated, because " + reason + ".");
            }
        };
        return answer.solveEach(
                points,
                "fixation of " + mutant + " among " + resident + ", " + settingsText,
                FixationFigures.class,
                (subject, progress) -> FixationFigures.of(
                        question(subject)
                                .progress(progress)
                                .whenSimulating(explain)
                                .solve(),
                        subject.model().agents()),
                result -> {
                    Optional.ofNullable(result.whyNotExact()).ifPresent(explain);
                    result.warnings().forEach(answer::warn);
                });
    }

    private Fixation question(TheoryModel subject) {
        int invading = index("mutant", mutant, subject);
        int invaded = index("resident", resident, subject);
        Require.that(invading != invaded, "mutant", mutant, "another strategy than the resident");
        return settings.apply(Fixation.of(subject.model(), invading, invaded));
    }

    private static String label(String option, String strategy, TheoryModel subject) {
        return subject.labels().get(index(option, strategy, subject));
    }

    private static int index(String option, String strategy, TheoryModel subject) {
        if (strategy.matches("-?\\d{1,9}")) {
            return Require.between(option, Integer.parseInt(strategy), 1, subject.strategies()) - 1;
        }
        List<String> labels = subject.labels();
        return IntStream.range(0, labels.size())
                .filter(i -> labels.get(i).equalsIgnoreCase(strategy))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("--" + option + " takes a number from 1 to "
                        + labels.size() + " or a name: " + Names.unknown("strategy", strategy, labels)));
    }

    private static List<Object> cells(FixationFigures result) {
        return row(
                numbers(result.probability(), result.ciLow(), result.ciHigh()),
                method(result),
                numbers(result.neutral(), result.log10Probability(), result.fixationTime()),
                numbers(result.fixationTimeLow(), result.fixationTimeHigh(), result.absorptionTime()),
                result.trials(),
                result.undecided());
    }

    private static List<Table.Figure> numbers(double first, double second, double third) {
        return List.of(digits(first, 10), digits(second, 10), digits(third, 10));
    }

    private static String method(FixationFigures result) {
        return result.trials() == 0 ? "exact" : "simulated";
    }

    private static Table summary(FixationFigures result) {
        List<List<Object>> rows = List.of(
                row("probability of fixation", probability(result)),
                row("that of a neutral mutant, 1/N", digits(result.neutral(), 6)),
                row("mean time to fixation, if it happens", fixationTime(result)),
                row("mean time until one strategy is left", time(result, result.absorptionTime())));
        return Table.of(
                result.trials() == 0 ? "Exact" : "Simulated in " + result.trials() + " trials, with 95% intervals",
                List.of(),
                rows);
    }

    private static Table sweep(Points points, List<FixationFigures> results) {
        return Table.of(
                "Probability of fixation and its mean time, with 95% intervals where they are simulated",
                points.headings(List.of("probability", "neutral", "fixation time", "method")),
                IntStream.range(0, results.size())
                        .mapToObj(i -> row(
                                points.values(i),
                                probability(results.get(i)),
                                digits(results.get(i).neutral(), 6),
                                fixationTime(results.get(i)),
                                method(results.get(i))))
                        .toList());
    }

    private static Object probability(FixationFigures result) {
        return result.trials() == 0
                ? digits(result.probability(), result.log10Probability())
                : Rounding.brief(result.probability()) + interval(result.ciLow(), result.ciHigh());
    }

    private static String fixationTime(FixationFigures result) {
        return time(result, result.fixationTime())
                + (result.trials() > 0 ? interval(result.fixationTimeLow(), result.fixationTimeHigh()) : "");
    }

    private static String time(FixationFigures result, double time) {
        return Double.isInfinite(time)
                ? "endless, or above 10^308"
                : Rounding.brief(time, result.trials() > 0 ? 4 : 10);
    }

    private static String interval(double low, double high) {
        return Double.isNaN(low) ? "" : " (" + Rounding.brief(low) + " to " + Rounding.brief(high) + ")";
    }
}
