package org.evogames.core.experiment.internal.workers;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evogames.core.experiment.internal.journal.ByteLog;
import org.evogames.core.experiment.internal.journal.Journal;
import org.evogames.core.experiment.internal.journal.JournalWriter;
import org.evogames.core.experiment.internal.journal.MemoryLog;
import org.evogames.core.experiment.internal.journal.StoredRun;
import org.evogames.core.experiment.internal.plan.Plan;
import org.evogames.core.experiment.internal.plan.Planner;
import org.evogames.core.experiment.internal.recording.Recorder;
import org.evogames.core.experiment.internal.recording.Selection;
import org.evogames.core.internal.notation.ValueText;

/**
 * Makes some stored runs again, to learn whether this model and version give them. That is the only way to know a bare
 * model again, or to know that another version's runs can be continued.
 */
final class ReplayCheck {
    private static final int MOST_POINTS = 24;

    /** Runs can agree by luck, as when two end in one absorbing state. */
    private static final int FEWEST_RUNS = 8;

    private static final long PATIENT_NANOS = 3_000_000_000L;

    private final Planner planner;
    private final Controls controls;
    private final long started = System.nanoTime();
    private boolean announced;
    private int replayed;

    ReplayCheck(Planner planner, Controls controls) {
        this.planner = planner;
        this.controls = controls;
    }

    /** Replays the first run of the first point, and returns it if it came out otherwise. */
    Optional<StoredRun> firstRun(Journal journal) {
        return journal.runs(planner.plan().point(0).key())
                .findFirst()
                .filter(run -> !repeats(PointRunner.of(planner, 0, 0), run));
    }

    /** Replays a sample of the runs that have such an origin, and returns the first that came out otherwise. */
    Optional<StoredRun> sample(Journal journal, Predicate<String> origin) {
        Plan plan = planner.plan();
        IntFunction<Stream<StoredRun>> stored =
                index -> journal.runs(plan.point(index).key()).filter(run -> origin.test(run.origin()));
        List<Integer> points = varied(IntStream.range(0, plan.size())
                .filter(index ->
                        journal.runs(plan.point(index).key(), origin).findAny().isPresent())
                .toArray());
        for (int index : points) {
            PointRunner<?> runner = PointRunner.of(planner, index, Selection.REPLICATES);
            Optional<StoredRun> other = stored.apply(index)
                    .limit((FEWEST_RUNS + points.size() - 1) / points.size())
                    .filter(run -> !repeats(runner, run))
                    .findFirst();
            if (other.isPresent()) {
                return other;
            }
        }
        return Optional.empty();
    }

    int replayed() {
        return replayed;
    }

    /** Points spread over the sweep, and one with each word that is swept: it may choose a part that alone has changed. */
    private List<Integer> varied(int[] indexes) {
        Set<Integer> chosen = new TreeSet<>();
        Set<String> seen = new HashSet<>();
        for (int index : indexes) {
            List<String> values = planner.plan().point(index).values();
            for (int column = 0; column < values.size(); column++) {
                if (chosen.size() < MOST_POINTS
                        && !ValueText.isNumber(values.get(column))
                        && seen.add(column + values.get(column))) {
                    chosen.add(index);
                }
            }
        }
        Arrays.stream(Selection.spread(indexes.length, FEWEST_RUNS)).forEach(i -> chosen.add(indexes[i]));
        return List.copyOf(chosen);
    }

    private boolean repeats(PointRunner<?> runner, StoredRun stored) {
        ByteLog log = new MemoryLog();
        JournalWriter writer = new JournalWriter(log);
        StoredRun.Outcome again = runner.outcomeOnly().run(stored.replicate(), writer, this::isCancelled);
        controls.stopIfCancelled();
        writer.flush();
        replayed++;
        StoredRun.Outcome before = stored.outcome();
        Optional<String> course = StoredRun.allIn(log).findFirst().flatMap(StoredRun::recording);
        return again != null
                && again.seed() == before.seed()
                && again.steps() == before.steps()
                && again.status() == before.status()
                && Arrays.equals(again.values(), before.values())
                && course.flatMap(now -> stored.recording().map(then -> Recorder.agree(then, now)))
                        .orElse(true);
    }

    private boolean isCancelled() {
        if (!announced && System.nanoTime() - started > PATIENT_NANOS) {
            announced = true;
            controls.warn("some of the folder's runs are being made again, to check that they come out the same");
        }
        return controls.isCancelled();
    }
}
