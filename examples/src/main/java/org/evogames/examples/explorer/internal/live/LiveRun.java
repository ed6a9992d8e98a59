package org.evogames.examples.explorer.internal.live;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.evogames.core.Metric;
import org.evogames.core.Model;
import org.evogames.core.Run;
import org.evogames.core.experiment.internal.recording.SnapshotEncoder;
import org.evogames.core.internal.CompiledModel;
import org.evogames.core.random.Generator;

/** A run under the model that now governs it, with its step, and what has gone wrong in it. */
final class LiveRun<R extends Run> {
    private static final int MOST_METRICS = 48;
    private static final int LONGEST_CAUSE = 500;

    private final Model<R> model;
    private final List<Metric<R>> metrics;
    private final R run;
    private final Map<String, String> failures = new LinkedHashMap<>();
    private long step;
    private boolean broken;
    private boolean finished;

    private LiveRun(Model<R> model, R run, long step) {
        this.model = model;
        this.metrics = model.metrics().stream().limit(MOST_METRICS).toList();
        this.run = run;
        this.step = step;
        this.finished = run.isFinished();
    }

    static <R extends Run> LiveRun<R> start(Model<R> model, Generator generator, long seed) {
        return new LiveRun<>(model, model.start(generator.streams(seed)), 0);
    }

    boolean canContinueUnder(Model<?> next) {
        return !broken && next.canContinue(run);
    }

    <S extends Run> LiveRun<S> continuedUnder(Model<S> next) {
        return new LiveRun<>(next, next.continueFrom(run), step);
    }

    Model<R> model() {
        return model;
    }

    Run run() {
        return run;
    }

    long step() {
        return step;
    }

    boolean isFinished() {
        return finished;
    }

    boolean canStep() {
        return !broken && !finished;
    }

    /** An edit may give a finished run something to do. */
    void edited() {
        finished = run.isFinished();
    }

    /** Takes up to {@code count} steps, one at a time as an experiment does, until {@code interrupted}. */
    void advance(long count, BooleanSupplier interrupted) {
        try {
            for (long end = step + count; step < end && !finished; ) {
                run.step();
                step++;
                finished = run.isFinished();
                if (interrupted.getAsBoolean()) {
                    return;
                }
            }
        } catch (Exception | Error thrown) {
            broken = true;
            failures.put(
                    "run",
                    "The run ended in step " + (step + 1) + ", where the model threw " + describe(thrown)
                            + ". Restart it, or change a value.");
        }
    }

    /** The present value of each metric. One that throws has none. */
    JsonObject measure() {
        JsonObject values = new JsonObject();
        for (Metric<R> metric : metrics) {
            double value =
                    attempt("The metric " + metric.name(), () -> metric.of(run)).orElse(Double.NaN);
            values.add(metric.name(), SnapshotEncoder.rounded(value));
        }
        return values;
    }

    /** Reads something of the run. If that throws, the failure is noted once under {@code what}, and the run goes on. */
    <T> Optional<T> attempt(String what, Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (Exception | Error thrown) {
            failures.computeIfAbsent(
                    what,
                    key -> what + " failed at step " + step + ", where the model threw " + describe(thrown) + ".");
            return Optional.empty();
        }
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>(failures.values());
        if (model.metrics().size() > metrics.size()) {
            notes.add("Only the first " + metrics.size() + " of "
                    + model.metrics().size() + " metrics are drawn.");
        }
        return notes;
    }

    /** What was thrown and where, in a line. */
    static String describe(Throwable thrown) {
        String whole = thrown.toString();
        String text = whole.length() > LONGEST_CAUSE ? whole.substring(0, LONGEST_CAUSE) + "…" : whole;
        String place = Arrays.stream(thrown.getStackTrace())
                .filter(frame -> !frame.getClassName().startsWith("java.") && frame.getFileName() != null)
                .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .findFirst()
                .orElse("");
        return CompiledModel.placeOf(thrown)
                .map(line -> "at " + line + ": " + text)
                .orElse(text + place);
    }
}
