package org.evogames.core.experiment.internal.workers;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import org.evogames.core.experiment.Precision;
import org.evogames.core.experiment.internal.folder.StoredResults;
import org.evogames.core.experiment.internal.plan.Plan;
import org.evogames.core.experiment.internal.plan.PlannedPoint;
import org.evogames.core.experiment.internal.statistics.StoppingRule;
import org.jspecify.annotations.Nullable;

/** The runs that an experiment wants and its journal lacks, handed out point by point to any number of threads. */
final class Backlog {
    /** The missing runs of one point. */
    final class MissingRuns {
        private final int index;
        private final int count;
        private final BitSet done = new BitSet();
        private final AtomicLong next = new AtomicLong();

        private MissingRuns(int index) {
            this.index = index;
            this.count = counted.get(index).runs();
            results.runs(index, count).forEach(run -> done.set(run.replicate()));
        }

        /** The point's place in the plan. */
        int index() {
            return index;
        }

        /** Takes a replicate, or returns -1 if none is left. */
        int take() {
            for (long r = next.getAndIncrement(); r < count; r = next.getAndIncrement()) {
                if (!done.get((int) r) && plan.owns(index, (int) r)) {
                    return (int) r;
                }
            }
            return -1;
        }
    }

    private final Plan plan;
    private final StoredResults results;
    private final List<PlannedPoint> counted = new ArrayList<>();
    private final BitSet unfinished = new BitSet();
    private long wanted;
    private long stored;
    private long failed;

    Backlog(StoredResults results) {
        this.plan = results.plan();
        this.results = results;
        for (int index = 0; index < plan.size(); index++) {
            int runs = runsNeeded(index);
            counted.add(plan.point(index).withRuns(runs));
            long missingBefore = missing();
            wanted += results.owned(index, runs);
            results.runs(index, runs).forEach(run -> {
                stored++;
                failed += run.failed() ? 1 : 0;
            });
            unfinished.set(index, missing() > missingBefore);
        }
    }

    /** The plan's points, each with the runs that it is now known to need. */
    List<PlannedPoint> counted() {
        return counted;
    }

    long wanted() {
        return wanted;
    }

    long stored() {
        return stored;
    }

    long failed() {
        return failed;
    }

    long missing() {
        return wanted - stored;
    }

    /** The next point that lacks runs. Each is given once. */
    synchronized @Nullable MissingRuns next() {
        int index = unfinished.nextSetBit(0);
        if (index < 0) {
            return null;
        }
        unfinished.clear(index);
        return new MissingRuns(index);
    }

    private int runsNeeded(int index) {
        PlannedPoint point = plan.point(index);
        Precision aim = plan.settings().precision();
        if (aim == null || plan.isComplete()) {
            return point.runs();
        }
        int column = point.metrics().indexOf(aim.metric());
        AtomicLong expected = new AtomicLong();
        DoubleStream unbroken = results.runs(index, aim.maxRuns())
                .takeWhile(run -> run.replicate() == expected.getAndIncrement())
                .mapToDouble(run -> run.value(aim.metric(), column));
        return StoppingRule.runsNeeded(
                aim, plan.settings().runs(), results.emptySummary(aim.metric()), unbroken.iterator());
    }
}
