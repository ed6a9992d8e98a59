package org.evogames.core.experiment.internal.workers;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evogames.core.InvalidInputException;
import org.evogames.core.experiment.Cluster;
import org.evogames.core.experiment.internal.folder.ResultsFolder;
import org.evogames.core.experiment.internal.folder.StoredResults;
import org.evogames.core.experiment.internal.journal.Journal;
import org.evogames.core.experiment.internal.plan.Origin;
import org.evogames.core.experiment.internal.plan.Plan;
import org.evogames.core.experiment.internal.plan.PlannedPoint;
import org.evogames.core.experiment.internal.plan.Planner;
import org.evogames.core.experiment.internal.plan.Specification;
import org.evogames.core.internal.HeapLimit;
import org.evogames.core.internal.Library;
import org.jspecify.annotations.Nullable;

/** One call of {@code Experiment.run}: checks everything, then computes what the journal lacks until it lacks nothing. */
public final class Execution {
    private final Specification asked;
    private final Controls controls;
    private final Planner planner;
    private final Plan plan;

    /** Null unless agents or links are about to be recorded. */
    private @Nullable ExpectedTables expected;

    private Execution(Specification asked, Controls controls, @Nullable Plan held) {
        this.asked = asked;
        this.controls = controls;
        if (controls.cluster() != null) {
            ClusterTask.requirePortable(asked);
        }
        this.planner = new Planner(asked, held, built -> {
            controls.stopIfCancelled();
            controls.checking().accept(built);
        });
        this.plan = planner.plan();
    }

    /** Makes the checks alone. */
    public static Plan plan(Specification asked, Controls controls) {
        Execution execution = new Execution(asked, controls, null);
        execution.threadsThatFit();
        return execution.plan;
    }

    public static StoredResults inMemory(Specification asked, Controls controls) {
        if (!asked.settings().tables().isEmpty()) {
            throw new InvalidInputException("agents and links are recorded as files: run the experiment into a folder");
        }
        Execution execution = new Execution(asked, controls, null);
        return execution.concluded(execution.complete(Journal.inMemory(), false));
    }

    public static StoredResults into(ResultsFolder folder, Specification asked, Controls controls) {
        Execution execution = new Execution(asked, controls, folder.plan().orElse(null));
        return execution.concluded(folder.write(execution.plan, execution.new NewRuns(folder), controls::warn));
    }

    /** Fills a folder by making its runs. */
    private final class NewRuns implements ResultsFolder.Source {
        private final ResultsFolder folder;
        private List<PlannedPoint> listed = List.of();

        NewRuns(ResultsFolder folder) {
            this.folder = folder;
        }

        @Override
        public boolean isSatisfiedBy(StoredResults held) {
            // How many runs another version found enough for an interval is not this one's to judge.
            boolean counted = plan.settings().precision() != null
                    && !held.plan().library().equals(Library.VERSION);
            Backlog backlog = new Backlog(counted ? held : new StoredResults(plan, held.journal()));
            if (IntStream.range(0, plan.size())
                    .anyMatch(index -> plan.owns(index, 0)
                            && backlog.counted().get(index).runs()
                                    != held.plan().point(index).runs())) {
                return false;
            }
            recogniseBareModel(held.journal());
            announce();
            new ProgressMonitor(controls).begin(backlog);
            return true;
        }

        @Override
        public void checkContinuation(StoredResults held) {
            threadsThatFit();
            if (!plan.settings().tables().isEmpty()) {
                expected = new ExpectedTables(planner, held.journal(), controls);
                expected.requireRoom(folder.path(), controls.cluster() != null);
            }
            listed = held.plan().isComplete() ? held.plan().points() : List.of();
            Set<String> others = held.journal().origins().stream()
                    .filter(origin -> !Origin.parse(origin).library().equals(Library.VERSION))
                    .collect(Collectors.toCollection(TreeSet::new));
            if (planner.haveMetricsChanged()) {
                throw cannotContinue(held.plan().library(), "its model has other metrics now");
            }
            if (others.isEmpty() && !plan.library().equals(Library.VERSION)) {
                throw cannotContinue(plan.library(), "the shard has none of its runs by which to tell");
            }
            if (others.isEmpty()) {
                recogniseBareModel(held.journal());
                return;
            }
            ReplayCheck check = new ReplayCheck(planner, controls);
            String version = Origin.parse(others.iterator().next()).library();
            check.sample(held.journal(), others::contains).ifPresent(run -> {
                throw cannotContinue(
                        version, "the run with seed " + run.outcome().seed() + " comes out differently");
            });
            controls.warn(folder + " has runs of evogames " + version + ", and is continued with " + Library.VERSION
                    + ", which gave the same in the " + check.replayed() + " of them that were replayed");
        }

        @Override
        public StoredResults complete(Journal journal) {
            StoredResults results = Execution.this.complete(journal, true);
            Shortfalls.ofUnlistedRuns(listed, results.plan()).ifPresent(controls::warn);
            return results;
        }

        @Override
        public Map<String, String> sourceFiles() {
            return asked.sources().texts();
        }

        private void recogniseBareModel(Journal journal) {
            if (asked.anonymous()) {
                new ReplayCheck(planner, controls).firstRun(journal).ifPresent(run -> {
                    throw folder.holdsAnother("its model gave another result from seed "
                            + run.outcome().seed());
                });
            }
        }

        private InvalidInputException cannotContinue(String version, String reason) {
            return new InvalidInputException(folder + " was written by evogames " + version + ", and version "
                    + Library.VERSION + " may not give the same runs (" + reason + "): continue it with version "
                    + version + ", or run the experiment anew into another folder");
        }
    }

    /** Not before every check has passed, so that a refusal comes alone. */
    private void announce() {
        controls.planned().accept(plan);
        asked.warnings().forEach(controls::warn);
        plan.subject().notes().warnings().forEach(controls::warn);
        if (expected != null) {
            expected.warning().ifPresent(controls::warn);
            controls.notices().accept(expected.toString());
        }
    }

    /** Refuses a model of which not even one run fits the heap. */
    private int threadsThatFit() {
        return controls.cluster() == null
                ? Math.min(controls.threads(), HeapLimit.runsThatFit(planner.bytesPerRun()))
                : controls.threads();
    }

    private StoredResults complete(Journal journal, boolean recording) {
        int threads = threadsThatFit();
        announce();
        if (threads < Math.min(controls.threads(), (long) plan.settings().runs() * plan.size())) {
            controls.warn("the heap holds only " + threads
                    + " of these runs at a time: give Java more with -Xmx to use " + controls.threads() + " threads");
        }
        if (!asked.expectedLibrary().equals(Library.VERSION) && journal.keys().isEmpty()) {
            controls.warn("this repeats with evogames " + Library.VERSION + " what was run with "
                    + asked.expectedLibrary() + ": the results may differ");
        }
        ProgressMonitor monitor = new ProgressMonitor(controls);
        Cluster cluster = controls.cluster();
        while (true) {
            Backlog backlog = new Backlog(new StoredResults(plan, journal));
            monitor.begin(backlog);
            if (backlog.missing() == 0) {
                return new StoredResults(plan.completed(backlog.counted()), journal);
            }
            controls.stopIfCancelled();
            if (cluster == null) {
                new WorkerPool(planner, backlog, monitor, recording).work(journal, threads);
            } else {
                new ClusterDispatcher(planner, cluster, backlog, monitor, recording).work(journal);
            }
            journal.refresh();
        }
    }

    private StoredResults concluded(StoredResults results) {
        Shortfalls.of(results).forEach(controls::warn);
        return results;
    }
}
