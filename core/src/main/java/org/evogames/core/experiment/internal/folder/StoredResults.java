package org.evogames.core.experiment.internal.folder;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evogames.core.experiment.internal.journal.Journal;
import org.evogames.core.experiment.internal.journal.StoredRun;
import org.evogames.core.experiment.internal.plan.Origin;
import org.evogames.core.experiment.internal.plan.Plan;
import org.evogames.core.experiment.internal.statistics.RunningSummary;

/**
 * The runs of a plan that its journal holds.
 *
 * @param isProportion tells the metrics that are proportions
 */
public record StoredResults(Plan plan, Journal journal, Predicate<String> isProportion) {
    public StoredResults(Plan plan, Journal journal) {
        this(plan, journal, proportions(plan, journal));
    }

    /** Before version 0.3.0 any metric could be a proportion, and a folder of that time keeps its intervals. */
    private static Predicate<String> proportions(Plan plan, Journal journal) {
        Set<String> planned = plan.proportions();
        List<Set<String>> stated = planned != null
                ? List.of(planned)
                : journal.origins().stream()
                        .flatMap(
                                origin -> Stream.ofNullable(Origin.parse(origin).proportions()))
                        .toList();
        return metric -> stated.isEmpty() || stated.stream().anyMatch(names -> names.contains(metric));
    }

    /** A summary of no values yet, of the kind that {@code metric} needs. */
    public RunningSummary emptySummary(String metric) {
        return new RunningSummary(isProportion.test(metric));
    }

    /** The runs of one point, in replicate order. */
    public Stream<StoredRun> runs(int index) {
        return runs(index, plan.point(index).runs());
    }

    /** The runs of one point, if it has {@code count} replicates. */
    public Stream<StoredRun> runs(int index, int count) {
        return journal.runs(plan.point(index).key())
                .takeWhile(run -> run.replicate() < count)
                .filter(run -> plan.owns(index, run.replicate()));
    }

    /** The value of a metric in each run of one point; NaN where there is none. */
    public DoubleStream values(int index, String metric) {
        int column = plan.point(index).metrics().indexOf(metric);
        return runs(index).mapToDouble(run -> run.value(metric, column));
    }

    public RunningSummary summary(int index, String metric) {
        RunningSummary summary = emptySummary(metric);
        values(index, metric).forEachOrdered(summary::add);
        return summary;
    }

    /** How many of a point's first {@code count} replicates are this shard's. */
    public long owned(int index, int count) {
        return IntStream.range(0, count)
                .filter(replicate -> plan.owns(index, replicate))
                .count();
    }

    /** How many of the plan's runs the journal lacks. */
    long missing() {
        return IntStream.range(0, plan.size())
                .mapToLong(index ->
                        owned(index, plan.point(index).runs()) - runs(index).count())
                .sum();
    }
}
