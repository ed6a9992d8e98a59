package org.evogames.examples.theory.internal;

import static org.evogames.examples.theory.internal.Table.digits;
import static org.evogames.examples.theory.internal.Table.row;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.evogames.learning.RareMutations;

/** What {@code chain --rare-mutations} says. */
public record RareMutationsAnswer(Answer answer) {
    private static final int MOST_SHOWN_IN_PAIRS = 8;

    /** The long run at one point, in a form that can be stored and read back. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Weights(List<String> labels, double[] weights, double[] log10Weights) {
        static Weights of(TheoryModel subject, RareMutations rare) {
            return new Weights(
                    subject.labels(),
                    rare.weights(),
                    IntStream.range(0, subject.strategies())
                            .mapToDouble(rare::log10Weight)
                            .toArray());
        }
    }

    /** The weights at each point, and for one point who invades whom. */
    public void give(Points points) {
        if (points.swept().isEmpty()) {
            TheoryModel subject = TheoryModel.of(points.all().get(0), answer::warn);
            RareMutations rare = RareMutations.of(subject.model(), answer.progress());
            weights(points, List.of(Weights.of(subject, rare)));
            invasions(subject, rare);
        } else {
            weights(
                    points,
                    answer.solveEach(
                            points,
                            "rare mutations",
                            Weights.class,
                            (subject, progress) -> Weights.of(subject, RareMutations.of(subject.model(), progress)),
                            solved -> {}));
        }
    }

    private void weights(Points points, List<Weights> solved) {
        List<List<Object>> rows = new ArrayList<>();
        List<double[]> weights = solved.stream().map(Weights::weights).toList();
        List<String> labels = List.of();
        for (int i = 0; i < solved.size(); i++) {
            Weights point = solved.get(i);
            for (int strategy = 0; strategy < point.labels().size(); strategy++) {
                rows.add(row(
                        points.values(i),
                        strategy + 1,
                        digits(point.weights()[strategy], point.log10Weights()[strategy])));
            }
            labels = point.labels().size() > labels.size() ? point.labels() : labels;
        }
        Table table = Table.of(
                "The share of time in which everyone plays each strategy",
                points.headings(List.of("strategy", "probability")),
                rows);
        answer.keepMain("rare-mutations", table);
        answer.heading("Rare mutations", points.description());
        answer.say("Each mutant takes over or dies out before the next appears.");
        answer.show(table);
        List<String> names = labels;
        answer.draw(() -> List.of(
                points.swept().isEmpty()
                        ? Curves.bars("Long-run weights", "share of time", names, weights.get(0))
                        : Curves.ofWeights(points, names, weights)));
    }

    private void invasions(TheoryModel subject, RareMutations rare) {
        int strategies = subject.strategies();
        Table pairs = new Table(
                "Fixation of one mutant, which is 1/" + subject.model().agents() + " if it is neutral",
                List.of("resident", "mutant", "probability"),
                () -> IntStream.range(0, strategies * strategies)
                        .filter(pair -> pair / strategies != pair % strategies)
                        .mapToObj(pair -> row(
                                pair / strategies + 1,
                                pair % strategies + 1,
                                digits(
                                        rare.fixation(pair % strategies, pair / strategies),
                                        rare.log10Fixation(pair % strategies, pair / strategies)))));
        answer.keep("invasions", pairs);
        if (strategies > 1 && strategies <= MOST_SHOWN_IN_PAIRS) {
            answer.show(pairs);
        }
        answer.draw(() -> List.of(Curves.ofInvasions(subject, rare)));
    }
}
