package org.evogames.examples.theory.internal;

import static org.evogames.examples.theory.internal.Table.row;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.evogames.core.InvalidInputException;
import org.evogames.core.Require;
import org.evogames.core.internal.Decimals;
import org.evogames.examples.replicate.internal.Rounding;
import org.evogames.learning.MeanDynamic;
import org.evogames.learning.RestPoint;
import org.jspecify.annotations.Nullable;

/**
 * What {@code dynamic} says.
 *
 * @param time how long the trajectory is
 * @param intervals its rows after the first
 * @param until a bound on a share, whose time of arrival is sought
 */
public record DynamicAnswer(
        Answer answer, double time, int intervals, @Nullable String until) {
    private static final double LEAST_SEARCH = 1_000;

    /** The trajectory and rest points of one point, or the rest points along a sweep. */
    public void give(Points points) {
        if (points.swept().isEmpty()) {
            give(TheoryModel.of(points.all().get(0), answer::warn));
        } else {
            Require.that(until == null, "until", String.valueOf(until), "left out of a sweep");
            sweep(points);
        }
    }

    private void give(TheoryModel subject) {
        MeanDynamic dynamic = MeanDynamic.of(subject.model(), answer.progress());
        String arrival = until == null ? "" : arrival(dynamic, ShareCondition.parse(until, subject));
        answer.requireRoomToShow(intervals + 1L, subject.strategies() + 1);
        double[][] rows = dynamic.trajectory(dynamic.start(), time, intervals);
        List<String> headings = subject.columns("share");
        headings.add(0, "time");
        Table trajectory = new Table(
                "Trajectory",
                headings,
                () -> IntStream.range(0, rows.length)
                        .mapToObj(i -> row(Rounding.brief(time * i / intervals, 12), Table.shares(rows[i]))));
        answer.keepMain("trajectory", trajectory);
        if (!answer.wantsAll()) {
            return;
        }
        answer.heading("Mean dynamic", subject);
        answer.say("One step of the model is time " + Rounding.brief(dynamic.timePerStep()) + "." + arrival);
        answer.show(trajectory);
        List<RestPoint> rests = unlessTooLarge("Rest points", () -> restPoints(dynamic), answer);
        if (!rests.isEmpty()) {
            Table table = Table.of(
                    "Rest points",
                    subject.columns("share", "stability", "eigenvalues"),
                    rests.stream().map(rest -> RestFigures.of(rest).cells()).toList());
            answer.show(table);
            answer.keep("rest-points", table);
        }
        Equilibria equilibria = Equilibria.of(subject, answer);
        equilibria.show(answer);
        answer.draw(() -> new Portraits(subject).ofDynamic(dynamic, time, rests, equilibria.states()));
    }

    private List<RestPoint> restPoints(MeanDynamic dynamic) {
        List<RestPoint> rests = dynamic.restPoints();
        warnIfNone(rests.size());
        return rests;
    }

    private void warnIfNone(int restPoints) {
        if (restPoints == 0) {
            answer.warn("the search found no rest point, although one may exist where the dynamic is steep or jumps");
        }
    }

    private void sweep(Points points) {
        TheoryModel first = TheoryModel.of(points.all().get(0), answer::warn);
        Require.that(
                points.swept().size() == 1, "sweep", points.swept(), "one parameter, for a diagram of rest points");
        for (int i = 0; i < points.all().size(); i++) {
            Require.that(
                    TheoryModel.of(points.all().get(i), answer::warn)
                            .populations()
                            .equals(first.populations()),
                    points.swept().get(0),
                    points.values(i).get(0),
                    "a value with as many strategies as the sweep's first");
        }
        List<RestFigures[]> rests = answer.solveEach(
                points,
                "rest points",
                RestFigures[].class,
                (subject, progress) -> MeanDynamic.of(subject.model(), progress).restPoints().stream()
                        .map(RestFigures::of)
                        .toArray(RestFigures[]::new),
                found -> warnIfNone(found.length));
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < rests.size(); i++) {
            for (RestFigures rest : rests.get(i)) {
                rows.add(row(points.values(i), rest.cells()));
            }
        }
        Table table =
                Table.of("Rest points", points.headings(first.columns("share", "stability", "eigenvalues")), rows);
        answer.keepMain("rest-points", table);
        answer.heading("Mean dynamic", points.description());
        answer.show(table);
        answer.draw(() -> Curves.ofRestPoints(first, points, rests));
    }

    private String arrival(MeanDynamic dynamic, ShareCondition target) {
        Require.that(
                target.canBeCrossed(),
                "until",
                target,
                "an inequality with a level between 0 and 1, which a trajectory can cross");
        double limit = Math.max(time, LEAST_SEARCH);
        OptionalDouble reached = dynamic.timeToReach(dynamic.start(), target::isMetBy, limit);
        return reached.isPresent()
                ? " It reaches " + target + " at time " + Rounding.brief(reached.getAsDouble(), 9) + "."
                : " It has not reached " + target + " by time " + Decimals.format(limit) + ".";
    }

    static <T> List<T> unlessTooLarge(String title, Supplier<List<T>> search, Answer answer) {
        try {
            return search.get();
        } catch (InvalidInputException refusal) {
            answer.warn(title + " are left out: " + refusal.getMessage());
            return List.of();
        }
    }
}
