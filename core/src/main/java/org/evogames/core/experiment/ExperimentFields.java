package org.evogames.core.experiment;

import java.util.List;
import java.util.Map;
import org.evogames.core.InvalidInputException;
import org.evogames.core.ModelFamily;
import org.evogames.core.Point;
import org.evogames.core.Require;
import org.evogames.core.experiment.internal.plan.RecordedTables;
import org.evogames.core.experiment.internal.plan.RunSettings;
import org.evogames.core.experiment.internal.plan.Seeding;
import org.evogames.core.experiment.internal.plan.Shard;
import org.evogames.core.experiment.internal.plan.Sources;
import org.evogames.core.experiment.internal.plan.Specification;
import org.evogames.core.experiment.internal.plan.StopCondition;
import org.evogames.core.experiment.internal.plan.Sweep;
import org.evogames.core.experiment.internal.workers.Controls;
import org.evogames.core.internal.Library;
import org.evogames.core.internal.Names;
import org.evogames.core.random.Generator;
import org.jspecify.annotations.Nullable;

/** The fields of an {@link Experiment}, which changes only a fresh copy. */
final class ExperimentFields implements Cloneable {
    final ModelFamily family;

    /** Whether it is a bare model, which has no name or parameters to be known by. */
    boolean anonymous;

    Sweep sweep = Sweep.DEFAULTS;
    int runs = 1;

    @Nullable
    Precision precision;

    long steps;

    @Nullable
    StopCondition until;

    long every;

    @Nullable
    Long averageAfter;

    RecordedTables tables = RecordedTables.NONE;
    boolean plain;
    long seed = 1;
    Seeding seeding = Seeding.INDEPENDENT;

    @Nullable
    Generator generator = Generator.LFSR113;

    Shard shard = Shard.WHOLE;
    int threads = Runtime.getRuntime().availableProcessors();

    @Nullable
    Cluster cluster;

    Listener listener = progress -> {};
    Cancellation cancellation = new Cancellation();

    /** The hashes and library version of the experiment that this repeats. */
    Map<String, String> expectedFiles = Map.of();

    Map<String, String> expectedSources = Map.of();

    String expectedLibrary = Library.VERSION;

    /** What the reading of a design warned of. */
    List<String> warnings = List.of();

    ExperimentFields(ModelFamily family) {
        this.family = family;
        this.steps = family.defaultSteps();
    }

    /** The whole experiment that {@code manifest} describes. */
    static ExperimentFields repeating(Manifest manifest, ModelFamily family) {
        Require.that(
                Names.normal(family.name()).equals(Names.normal(manifest.model())),
                "model",
                family.name(),
                manifest.model() + ", as in the manifest");
        ExperimentFields fields = new ExperimentFields(family);
        Map<String, String> moved = manifest.movedFiles();
        fields.sweep = manifest.plan().subject().sweep().replacing(moved);
        // The resolved values hold, even where a default has changed since.
        for (Map.Entry<String, String> held :
                manifest.plan().subject().parameters().entrySet()) {
            String value = moved.getOrDefault(held.getValue(), held.getValue());
            if (!value.equals(Point.of(family, fields.sweep.at(0)).values().get(held.getKey()))) {
                fields.sweep = fields.sweep.with(held.getKey(), value);
            }
        }
        RunSettings settings = manifest.plan().settings();
        fields.runs = settings.runs();
        fields.precision = settings.precision();
        fields.steps = settings.steps();
        fields.until = settings.until();
        fields.every = settings.every();
        fields.averageAfter = settings.averageAfter();
        fields.tables = settings.tables();
        fields.plain = settings.plain();
        fields.expectedSources = manifest.sources();
        fields.seed = settings.seed();
        fields.seeding = settings.seeding();
        fields.generator = namedOrAbsent(settings.generator());
        fields.expectedFiles = manifest.files();
        fields.expectedLibrary = manifest.plan().library();
        return fields;
    }

    /** A user's own generator cannot be found by its name: they have to give it again before anything runs. */
    private static @Nullable Generator namedOrAbsent(String name) {
        try {
            return Generator.named(name);
        } catch (InvalidInputException e) {
            return null;
        }
    }

    Specification specification() {
        if (generator == null) {
            throw new InvalidInputException(
                    "the manifest names a generator that is not built in: give it with generator(...)");
        }
        if (tables.isEmpty() && tables.every() > 0) {
            throw new InvalidInputException("record_every needs something to record: agents, links or both");
        }
        Sources sources = Sources.of(family);
        if (!expectedSources.isEmpty() && !sources.hashes().isEmpty()) {
            Sources.difference(expectedSources, sources.hashes()).ifPresent(file -> {
                throw new InvalidInputException(file + " has changed since the experiment that is being repeated, whose"
                        + " folder has a copy of its source under " + Sources.FOLDER + "/");
            });
        }
        var settings = new RunSettings(
                runs,
                precision,
                steps,
                until,
                every,
                averageAfter,
                tables,
                plain,
                seed,
                seeding,
                generator.name(),
                shard);
        return new Specification(
                family, anonymous, sources, sweep, settings, generator, expectedFiles, expectedLibrary, warnings);
    }

    Controls controls() {
        return new Controls(
                threads,
                cluster,
                built -> listener.checking(built, sweep.size()),
                plan -> listener.planned(new Manifest(plan, null)),
                (done, total, reused, failed, left) ->
                        listener.progress(new Progress(done, total, reused, failed, left)),
                listener::notice,
                listener::warning,
                cancellation);
    }

    ExperimentFields copy() {
        try {
            return (ExperimentFields) super.clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
