package org.evogames.core.experiment;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.evogames.core.InvalidInputException;
import org.evogames.core.Model;
import org.evogames.core.ModelFamily;
import org.evogames.core.Require;
import org.evogames.core.experiment.internal.folder.ResultsFolder;
import org.evogames.core.experiment.internal.plan.DesignFile;
import org.evogames.core.experiment.internal.plan.RecordedTables;
import org.evogames.core.experiment.internal.plan.Seeding;
import org.evogames.core.experiment.internal.plan.Shard;
import org.evogames.core.experiment.internal.plan.StopCondition;
import org.evogames.core.experiment.internal.plan.Sweep;
import org.evogames.core.experiment.internal.workers.Execution;
import org.evogames.core.internal.Decimals;
import org.evogames.core.internal.Names;
import org.evogames.core.internal.notation.ValueText;
import org.evogames.core.random.Generator;

/**
 * Replicated runs of a model, or of a family at each point of a sweep. Immutable: each method returns a changed copy.
 *
 * <pre>{@code
 * Results results = Experiment.of(family).sweep("noise", List.of(0, 0.1)).runs(100).seed(42).run();
 * Summary price = results.at("noise", 0.1).summary("mean_price");
 * }</pre>
 *
 * <p>A run's seed comes from the master seed, the values that differ from their defaults, and the replicate number. So
 * results do not depend on threads, shards, interruptions or the other points of the sweep.
 */
public final class Experiment {
    /** The most points that a sweep may have. */
    public static final int MAX_POINTS = 100_000;

    private final ExperimentFields fields;

    private Experiment(ExperimentFields fields) {
        this.fields = fields;
    }

    /** One run of 100 steps of {@code model}, from seed 1. */
    public static Experiment of(Model<?> model) {
        return of(ModelFamily.of("model", List.of(), point -> model)).with(next -> next.anonymous = true);
    }

    /** One run of {@code family} at its defaults, from seed 1. */
    public static Experiment of(ModelFamily family) {
        return new Experiment(new ExperimentFields(family));
    }

    /**
     * The experiment that {@code manifest} describes: all of it, if that is a shard's. Its input files are
     * found from any directory, by their names and hashes. It is refused when run if one has changed.
     */
    public static Experiment repeat(Manifest manifest, ModelFamily family) {
        return new Experiment(ExperimentFields.repeating(manifest, family));
    }

    /** Values to sweep, from {@code from} up to and including {@code to}, in exact decimal steps. */
    public static List<Double> range(double from, double to, double step) {
        BigDecimal first = new BigDecimal(Decimals.format(Require.finite("from", from)));
        BigDecimal last = new BigDecimal(Decimals.format(Require.finite("to", to)));
        BigDecimal stride = new BigDecimal(Decimals.format(Require.finite("step", step)));
        Require.that(step != 0 && (from == to || (to > from) == (step > 0)), "step", step, "towards the range's end");
        double count = last.subtract(first).divide(stride, 0, RoundingMode.DOWN).doubleValue() + 1;
        Sweep.requireFewEnough(count);
        return IntStream.range(0, (int) count)
                .mapToObj(i -> first.add(stride.multiply(BigDecimal.valueOf(i))).doubleValue())
                .toList();
    }

    /** Gives a parameter one value, in any form that {@link org.evogames.core.Point#of} reads, in place of any before. */
    public Experiment set(String name, Object value) {
        return with(next -> next.sweep = next.sweep.with(Names.normal(name), ValueText.text(value)));
    }

    /** Runs at each of {@code values}. Several swept names make their grid, in which the last varies fastest. */
    public Experiment sweep(String name, List<?> values) {
        Require.that(!values.isEmpty(), name, values, "at least one value");
        Sweep.requireFewEnough(values.size());
        return crossedWith(values.stream().map(value -> Map.of(name, value)).toList(), false);
    }

    /**
     * Runs at each of {@code points} in turn, crossed with whatever else is swept. A point that comes again gets runs of its
     * own, with other seeds.
     */
    public Experiment points(List<? extends Map<String, ?>> points) {
        Require.that(!points.isEmpty(), "points", points, "at least one point");
        Sweep.requireFewEnough(points.size());
        return crossedWith(points, true);
    }

    /**
     * Runs at each row of a design, as {@link #points(List)} does. It is a CSV file whose header names parameters, as R,
     * pandas, NumPy or a spreadsheet saves it. The file is read at once.
     *
     * @throws InvalidInputException with the line, if a column is no parameter or a value is not of its parameter's type
     */
    public Experiment points(Path design) {
        List<String> warnings = new ArrayList<>(fields.warnings);
        return points(DesignFile.read(fields.family, design, warnings::add))
                .with(next -> next.warnings = List.copyOf(warnings));
    }

    /** The number of replicates at each point. */
    public Experiment runs(int runs) {
        return with(next -> next.runs = Require.atLeast("runs", runs, 1));
    }

    /**
     * Adds replicates to each point until the 95% confidence interval of {@code metric} is at most {@code width} from
     * end to end, or there are {@code maxRuns}. It starts with {@link #runs}, or 10 if that is more, and stops only
     * when the interval has stayed narrow for 20 more runs and does not rest on a few rare outcomes, or on none.
     */
    public Experiment runsUntilNarrow(String metric, double width, int maxRuns) {
        return with(next -> next.precision = new Precision(Names.normal(metric), width, maxRuns));
    }

    /** The most steps of a run. With {@link Long#MAX_VALUE} there is no limit, and a run ends when it is absorbed. */
    public Experiment steps(long steps) {
        return with(next -> next.steps = Require.atLeast("steps", steps, 0));
    }

    /**
     * Stops a run at the first step, from 0, at which a condition holds. That is a comparison such as {@code "share>=0.99"};
     * or {@code "absorbed"}, for when {@linkplain org.evogames.core.Run#isAbsorbed() nothing can change}; or several of these
     * with {@code and}, {@code or} and parentheses.
     */
    public Experiment until(String condition) {
        return with(next -> next.until = StopCondition.parse(condition));
    }

    /** Keeps every run's metrics at step 0, at each multiple of {@code steps}, and at its last step. */
    public Experiment every(long steps) {
        return with(next -> next.every = Require.atLeast("every", steps, 1));
    }

    /**
     * Gives each metric a companion, {@code METRIC_avg}: its mean over the steps after the first {@code steps}, up to a run's
     * last. It is NaN for a run that ends sooner. Steps at which the metric is NaN do not count.
     */
    public Experiment averageAfter(long steps) {
        return with(next -> next.averageAfter = Require.atLeast("average_after", steps, 0L));
    }

    /**
     * Writes {@code agents.csv}, with a row for each agent at each run's last step. The runs must offer a {@linkplain
     * org.evogames.core.Run#agentTable() table of agents}, and the experiment must be {@linkplain #run(Path) run into a
     * folder}.
     *
     * @return the changed experiment
     */
    public Experiment recordAgents() {
        return with(next -> next.tables = new RecordedTables(true, next.tables.links(), next.tables.every()));
    }

    /**
     * Writes {@code links.csv}, with a row for each link at each run's last step. It needs what {@link #recordAgents()} needs.
     *
     * @return the changed experiment
     */
    public Experiment recordLinks() {
        return with(next -> next.tables = new RecordedTables(next.tables.agents(), true, next.tables.every()));
    }

    /**
     * Records the agents or links also at step 0 and at each multiple of {@code steps}. Agents that are recorded so must
     * {@linkplain Model#keepingIdentities() keep their identities}, for which a well-mixed run may draw differently.
     *
     * @param steps the steps between two records, at least 1
     * @return the changed experiment
     */
    public Experiment recordEvery(long steps) {
        Require.atLeast("record_every", steps, 1);
        return with(next -> next.tables = new RecordedTables(next.tables.agents(), next.tables.links(), steps));
    }

    /**
     * Runs the {@linkplain Model#plain() plain} model at every point. A folder never holds plain runs beside others.
     *
     * @return the changed experiment
     */
    public Experiment plain() {
        return with(next -> next.plain = true);
    }

    /** The master seed. */
    public Experiment seed(long seed) {
        return with(next -> next.seed = seed);
    }

    /** Gives a replicate the same seed at every point, which sharpens differences between points. */
    public Experiment commonRandomNumbers() {
        return with(next -> next.seeding = Seeding.COMMON);
    }

    /** The random generator; {@link Generator#LFSR113} unless given. */
    public Experiment generator(Generator generator) {
        return with(next -> next.generator = generator);
    }

    /** The most runs at a time; one for each core unless given. Fewer run if the heap does not hold so many. */
    public Experiment threads(int threads) {
        return with(next -> next.threads = Require.between("threads", threads, 1, 4096));
    }

    /** Makes the runs on other machines. The family must be a public class with a constructor of no arguments. */
    public Experiment on(Cluster cluster) {
        return with(next -> next.cluster = cluster);
    }

    /** Who hears of progress and warnings. */
    public Experiment listener(Listener listener) {
        return with(next -> next.listener = listener);
    }

    /** What can stop it. */
    public Experiment cancellation(Cancellation cancellation) {
        return with(next -> next.cancellation = cancellation);
    }

    /** Only part {@code index} of {@code count}, from 1, for {@link Results#merge} to join with the others. */
    public Experiment shard(int index, int count) {
        return with(next -> next.shard = new Shard(index, count));
    }

    /** Only the run of one row of {@code runs.csv}, given its swept values and its {@code seed}. */
    public Experiment replay(Map<String, ?> point, long seed) {
        return with(next -> {
            next.sweep = new Sweep(next.sweep.fixed(), List.of(), false);
            Sweep.place(point).forEach((name, value) -> next.sweep = next.sweep.with(name, value));
            next.runs = 1;
            next.precision = null;
            next.shard = Shard.WHOLE;
            next.seeding = Seeding.REPLAY;
            next.seed = seed;
        });
    }

    /**
     * What {@link #run()} would run, after all its checks. It makes no run, and gives the listener no warning.
     *
     * @throws InvalidInputException if a point makes no model or does not fit the heap
     */
    public Manifest plan() {
        return new Manifest(Execution.plan(fields.specification(), fields.controls()), null);
    }

    /**
     * Runs it and keeps the results in memory. A run that throws is counted in {@link Results#failures()}.
     *
     * @throws InvalidInputException before anything runs, if a point makes no model or does not fit the heap
     * @throws java.util.concurrent.CancellationException if it is cancelled
     */
    public Results run() {
        return new Results(Execution.inMemory(fields.specification(), fields.controls()), null);
    }

    /**
     * Runs it into a results folder, in memory that does not grow with the number of runs. Whatever runs the folder holds
     * already, from an interrupted call or one with fewer runs or points, are reused. One that holds them
     * all is left as it is. A file in it that was edited is given another name before it is replaced.
     *
     * @throws InvalidInputException as {@link #run()} does, or if the folder holds a different experiment or is being
     *     written; the folder is then untouched
     * @throws java.io.UncheckedIOException if writing fails; running it again resumes
     * @throws java.util.concurrent.CancellationException if it is cancelled; running it again resumes
     */
    public Results run(Path folder) {
        return new Results(
                Execution.into(new ResultsFolder(folder), fields.specification(), fields.controls()), folder);
    }

    private Experiment crossedWith(List<? extends Map<String, ?>> axis, boolean mayRepeat) {
        return with(next ->
                next.sweep = next.sweep.withAxis(axis.stream().map(Sweep::place).toList(), mayRepeat));
    }

    private Experiment with(Consumer<ExperimentFields> change) {
        ExperimentFields next = fields.copy();
        change.accept(next);
        return new Experiment(next);
    }
}
