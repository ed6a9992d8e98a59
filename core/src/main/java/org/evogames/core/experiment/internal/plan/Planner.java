package org.evogames.core.experiment.internal.plan;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import org.evogames.core.InvalidInputException;
import org.evogames.core.Metric;
import org.evogames.core.Model;
import org.evogames.core.Point;
import org.evogames.core.Require;
import org.evogames.core.experiment.Precision;
import org.evogames.core.experiment.internal.journal.StoredRun;
import org.evogames.core.internal.Condition;
import org.evogames.core.internal.Hashes;
import org.evogames.core.internal.HeapLimit;
import org.evogames.core.internal.Library;
import org.evogames.core.internal.Names;
import org.evogames.core.internal.notation.ValueText;
import org.evogames.core.internal.point.InputFiles;
import org.evogames.core.internal.point.ResolvedPoint;
import org.jspecify.annotations.Nullable;

/** Builds and checks the model of every point, and makes the {@link Plan}. It keeps the models only of a small sweep. */
public final class Planner {
    private static final int MODELS_KEPT = 8;

    private static final Set<String> COLUMNS = Set.of("replicate", "seed", "step", "steps", "status");

    private final Specification asked;
    private final RunSettings settings;
    private final Plan plan;
    private final PointKeys keys;
    private long bytesPerRun;
    private boolean metricsChanged;
    private final long[] seedHashes;
    private final Map<Integer, SoftReference<Model<?>>> models = new HashMap<>();
    private final Map<String, String> files = new TreeMap<>();
    private final Set<String> proportions = new TreeSet<>();
    private final ModelNotes.Builder notes = new ModelNotes.Builder();
    private final Map<List<String>, List<String>> metricLists = new HashMap<>();

    /** Plans for a folder that holds the plan {@code held}, if any. {@code progress} hears, again and again,
     * how many models are built, and may throw to cancel it. */
    public Planner(Specification asked, @Nullable Plan held, IntConsumer progress) {
        this.keys = new PointKeys(asked.family(), held);
        this.asked = asked;
        this.settings = asked.settings();
        Long skipped = settings.averageAfter();
        if (skipped != null) {
            Require.that(
                    skipped < settings.steps(),
                    "average_after",
                    skipped,
                    "less than the " + settings.steps() + " steps of a run");
        }
        seedHashes = new long[asked.sweep().size()];
        Map<String, String> constant = new LinkedHashMap<>(point(0).values());
        Set<String> varying = new LinkedHashSet<>(asked.sweep().swept());
        for (int i = 1; i < seedHashes.length; i++) {
            progress.accept(0);
            point(i).values().forEach((name, value) -> {
                if (!value.equals(constant.get(name))) {
                    varying.add(name);
                }
            });
        }
        constant.keySet().removeAll(varying);
        List<PlannedPoint> points = new ArrayList<>();

        for (int i = 0; i < seedHashes.length; i++) {
            progress.accept(i);
            points.add(check(i, varying));
        }
        var subject = new Subject(
                asked.family().name(),
                constant,
                asked.sweep(),
                List.copyOf(varying),
                files,
                asked.sources().hashes(),
                keys.added(),
                notes.build(varying));
        // A shard keeps the version that began it, so that it still merges with those that were finished then.
        String library = held != null && settings.shard().count() > 1 ? held.library() : Library.VERSION;
        plan = new Plan(library, subject, settings, points, proportions, false);
    }

    private Point point(int index) {
        return Point.of(asked.family(), asked.sweep().at(index));
    }

    public Specification specification() {
        return asked;
    }

    public Plan plan() {
        return plan;
    }

    /** The largest {@link Model#bytesPerRun()}. */
    public long bytesPerRun() {
        return bytesPerRun;
    }

    /** Whether the folder has runs of a version whose models had other metrics. The plan then names those. */
    public boolean haveMetricsChanged() {
        return metricsChanged;
    }

    public Model<?> model(int index) {
        SoftReference<Model<?>> kept = models.get(index);
        Model<?> known = kept == null ? null : kept.get();
        return known == null ? settings.applyTo(point(index).model()) : known;
    }

    /** What a point adds to the seeds of its runs. */
    public long seedHash(int index) {
        return seedHashes[index];
    }

    private PlannedPoint check(int index, Set<String> varying) {
        Point point = point(index);
        ResolvedPoint resolved = HeapLimit.build(point, ResolvedPoint::of);
        Model<?> model = settings.applyTo(resolved.model());
        if (seedHashes.length <= MODELS_KEPT) {
            models.put(index, new SoftReference<>(model));
        }
        StopCondition until = settings.until();
        boolean onlyAbsorptionEnds =
                settings.steps() == Long.MAX_VALUE && (until == null || !until.canHoldUnabsorbed());
        if (model.isEndless() && onlyAbsorptionEnds) {
            throw new InvalidInputException("a run of " + point + " would never end: give a number of steps");
        }
        bytesPerRun = Math.max(bytesPerRun, model.bytesPerRun());
        notes.add(resolved, asked.sweep().at(index).keySet());
        List<String> metrics = metricLists.computeIfAbsent(
                model.metrics().stream().map(Metric::name).toList(), this::checked);

        proportions.addAll(settings.columns(model.metrics().stream()
                .filter(Metric::isProportion)
                .map(Metric::name)
                .toList()));
        Map<String, String> identity = new TreeMap<>(point.values());
        InputFiles.paths(point).forEach((name, path) -> identity.put(name, files.computeIfAbsent(path, this::hash)));
        String text = keys.identity(identity, point.changes().keySet());
        int repeat = keys.repeat(text);
        if (repeat > 0 && !asked.sweep().mayRepeat()) {
            throw new InvalidInputException("the sweep has one point twice: " + point);
        }
        seedHashes[index] = PointKeys.seedHash(InputFiles.seedValues(point), repeat);
        List<String> stored = keys.storedMetrics(text, repeat, metrics);
        metricsChanged |= !stored.equals(metrics);
        return new PlannedPoint(
                PointKeys.key(text, repeat, stored),
                varying.stream()
                        .map(name -> point.values().getOrDefault(name, ValueText.NONE))
                        .toList(),
                stored,
                settings.runs());
    }

    private List<String> checked(List<String> metrics) {
        List<String> columns = settings.columns(metrics);
        Set<String> taken = new HashSet<>(COLUMNS);
        for (String metric : columns) {
            if (!taken.add(metric)) {
                throw new InvalidInputException("metric", metric, "a name that no other column of the results has");
            }
        }
        StopCondition until = settings.until();
        if (until != null) {
            until.comparisons().map(Condition::metric).forEach(metric -> {
                Require.that(
                        metrics.contains(metric) || !columns.contains(metric),
                        "until",
                        until,
                        "a condition on metrics, not on their time averages");
                requireAmong(metric, metrics);
            });
        }
        Precision precision = settings.precision();
        if (precision != null && !precision.metric().equals(StoredRun.STEPS)) {
            requireAmong(precision.metric(), columns);
        }
        return columns;
    }

    private String hash(String path) {
        String hash = Hashes.ofFile(path);
        if (!asked.expectedFiles().getOrDefault(path, hash).equals(hash)) {
            throw new InvalidInputException(path + " has changed since the experiment that is being repeated");
        }
        return hash;
    }

    private static void requireAmong(String metric, List<String> metrics) {
        if (!metrics.contains(metric)) {
            throw new InvalidInputException(Names.unknown("metric", metric, metrics));
        }
    }
}
