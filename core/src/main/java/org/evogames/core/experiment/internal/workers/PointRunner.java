package org.evogames.core.experiment.internal.workers;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.evogames.core.Metric;
import org.evogames.core.Model;
import org.evogames.core.Run;
import org.evogames.core.experiment.RunResult.Status;
import org.evogames.core.experiment.internal.agents.RecordWriter;
import org.evogames.core.experiment.internal.journal.JournalWriter;
import org.evogames.core.experiment.internal.journal.StoredRun;
import org.evogames.core.experiment.internal.plan.Planner;
import org.evogames.core.experiment.internal.plan.RecordedTables;
import org.evogames.core.experiment.internal.plan.RunSettings;
import org.evogames.core.experiment.internal.plan.StopCondition;
import org.evogames.core.experiment.internal.recording.Recorder;
import org.evogames.core.internal.Causes;
import org.evogames.core.random.Generator;
import org.jspecify.annotations.Nullable;

/** Carries out runs of one point. Immutable, so threads share it. */
final class PointRunner<R extends Run> {

    /** What names a point in the journal, what seeds it, and how many of its replicates are recorded for the report. */
    record PointIdentity(long key, long seedHash, int recorded) {
        static PointIdentity of(Planner planner, int index, int recorded) {
            return new PointIdentity(planner.plan().point(index).key(), planner.seedHash(index), recorded);
        }
    }

    private final Model<R> model;
    private final List<Metric<R>> metrics;
    private final RunSettings settings;
    private final Generator generator;
    private final PointIdentity identity;
    private final Predicate<R> stops;

    PointRunner(Model<R> model, RunSettings settings, Generator generator, PointIdentity identity) {
        this.model = model;
        this.metrics = List.copyOf(model.metrics());
        this.settings = settings;
        this.generator = generator;
        this.identity = identity;
        StopCondition until = settings.until();
        this.stops = until == null ? run -> false : until.on(name -> metric(name)::of);
    }

    /** {@code recorded} is how many of the point's replicates are recorded for the report. */
    static PointRunner<?> of(Planner planner, int index, int recorded) {
        return new PointRunner<>(
                planner.model(index),
                planner.plan().settings(),
                planner.specification().generator(),
                PointIdentity.of(planner, index, recorded));
    }

    PointRunner<R> outcomeOnly() {
        return new PointRunner<>(model, settings.outcomeOnly(), generator, identity);
    }

    /** Makes one run and writes it to the journal. Returns null, and commits nothing, if it was halted. */
    StoredRun.@Nullable Outcome run(int replicate, JournalWriter writer, BooleanSupplier halted) {
        long seed = settings.seeding().seed(settings.seed(), identity.seedHash, replicate);
        Recorder recorder = replicate < identity.recorded
                ? new Recorder(
                        settings.columns(metrics.stream().map(Metric::name).toList()),
                        model.bytesPerRun(),
                        replicate == 0)
                : null;
        StoredRun.Outcome outcome = play(seed, writer, recorder, halted);
        if (outcome != null) {
            if (recorder != null) {
                writer.recording(recorder.json(replicate, seed));
            }
            writer.outcome(identity.key, replicate, outcome);
        }
        return outcome;
    }

    private StoredRun.@Nullable Outcome play(
            long seed, JournalWriter writer, @Nullable Recorder recorder, BooleanSupplier halted) {
        long step = 0;
        try {
            R run = model.start(generator.streams(seed));
            ObservedRun<R> observed = new ObservedRun<>(run, metrics, settings.averageAfter());
            Supplier<double[]> reading = observed::values;
            long every = settings.every();
            long nextRow = every > 0 ? 0 : Long.MAX_VALUE;
            RecordedTables tables = settings.tables();
            RecordWriter records = tables.isEmpty() ? null : new RecordWriter(tables, writer, halted);
            long nextRecord = tables.every() > 0 ? 0 : Long.MAX_VALUE;
            for (; !halted.getAsBoolean(); step = observed.steps()) {
                Status status = statusAt(run, step);
                if (recorder != null) {
                    recorder.observe(step, status != null, run, reading);
                }
                if (records != null && (status != null || step == nextRecord)) {
                    if (!records.write(run, step)) {
                        return null;
                    }
                    nextRecord += Math.min(tables.every(), Long.MAX_VALUE - nextRecord);
                }
                if (status != null || step == nextRow) {
                    double[] values = observed.values();
                    if (every > 0) {
                        writer.row(step, values);
                        nextRow += Math.min(every, Long.MAX_VALUE - nextRow);
                    }
                    if (status != null) {
                        return new StoredRun.Outcome(seed, step, status, values, "");
                    }
                }
                if (observed.isFrozen()) {
                    long nextLook = recorder == null ? nextRow : Math.min(nextRow, recorder.nextWanted(step));
                    observed.jumpTo(Math.min(Math.min(nextLook, nextRecord), settings.steps()));
                } else {
                    observed.step();
                }
            }
            return null;
        } catch (Exception | AssertionError | StackOverflowError | LinkageError e) {
            // A full disk or heap is no property of the run: it stops the experiment, which can be resumed.
            writer.requireIntact();
            return new StoredRun.Outcome(seed, step, Status.FAILED, new double[0], Causes.describe(e));
        }
    }

    private @Nullable Status statusAt(R run, long step) {
        if (stops.test(run)) {
            return Status.STOPPED;
        }
        if (run.isFinished() || (settings.steps() == Long.MAX_VALUE && run.isAbsorbed())) {
            return Status.FINISHED;
        }
        return step == settings.steps() ? Status.OK : null;
    }

    private Metric<R> metric(String name) {
        return metrics.stream()
                .filter(metric -> metric.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
