package org.evogames.examples.input.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.evogames.core.InvalidInputException;
import org.evogames.core.ModelFamily;
import org.evogames.core.Parameter;
import org.evogames.core.Point;
import org.evogames.core.experiment.Experiment;
import org.evogames.core.experiment.Manifest;
import org.evogames.core.experiment.internal.folder.InputLocations;
import org.evogames.core.experiment.internal.folder.ManifestReader;
import org.evogames.core.experiment.internal.plan.DesignFile;
import org.evogames.core.experiment.internal.plan.Sweep;
import org.evogames.core.internal.CompiledModel;
import org.evogames.core.internal.Names;
import org.evogames.core.random.Generator;
import org.jspecify.annotations.Nullable;

/** An experiment as a user asks for it: a model or a file, then values and settings, of which the last said holds. */
public final class Request {
    private final ModelFamily family;
    private final GivenSettings settings = new GivenSettings();
    private final Map<String, String> fixed = new TreeMap<>();
    private final Set<String> swept = new LinkedHashSet<>();
    private final Fingerprint sweeps = new Fingerprint();
    private final Map<String, String> places = new HashMap<>();
    private final Map<String, String> hints = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final Set<String> assigned = new HashSet<>();
    private Set<String> designed = Set.of();
    private String repeatedGenerator = Generator.LFSR113.name();
    private boolean repeatsPlainRuns;
    private Experiment experiment;
    private Sweep grid = Sweep.DEFAULTS;
    private @Nullable Path manifest;
    private @Nullable Long replayed;

    Request(ModelFamily family) {
        this.family = family;
        this.experiment = Experiment.of(family);
    }

    Request(ModelFamily family, Manifest repeated, Path file) {
        this.family = family;
        this.experiment = Experiment.repeat(repeated, family);
        this.manifest = file;
        Map<String, String> moved = InputLocations.moved(file.resolveSibling("."), repeated.files());
        grid = ManifestReader.read(file).subject().sweep().replacing(moved);
        repeated.given().forEach((name, value) -> fixed.put(name, moved.getOrDefault(value, value)));
        swept.addAll(repeated.swept());
        repeatedGenerator = repeated.generator();
        repeatsPlainRuns = repeated.isPlain();
        sweeps.content(file);
    }

    /** As {@link #of(KnownModels, String, List)}, for a command with no {@code --with}. */
    public static Request of(String modelOrFile, List<String> assignments) {
        return of(new KnownModels(List.of()), modelOrFile, assignments);
    }

    /**
     * Starts from a model's name or, failing that, a file or results folder, and adds {@code NAME=VALUE}s. A {@code .java}
     * file is compiled and added to {@code known}, so {@code modelOrFile} must come from the user's own command.
     */
    public static Request of(KnownModels known, String modelOrFile, List<String> assignments) {
        Request request = known.find(modelOrFile).map(Request::new).orElseGet(() -> {
            Path file = Locations.path(modelOrFile);
            if (modelOrFile.contains("=") && !Files.exists(file)) {
                throw new InvalidInputException("name a model or a file before " + modelOrFile);
            }
            return Files.exists(file) || modelOrFile.matches(".*[./\\\\].*")
                    ? ExperimentFileReader.read(file, known)
                    : new Request(known.typed(modelOrFile));
        });
        known.warnings(request.family).forEach(request::warn);
        for (String argument : assignments) {
            Assignment assignment = Assignment.parse(request.family, argument);
            String name = assignment.name();
            if (!request.assigned.add(name)) {
                throw new InvalidInputException(name + " is given twice: to sweep it, write " + name + "=A,B"
                        + (ValueList.takesLists(assignment.parameter())
                                ? "; and put a value with {braces} in quotes, or the shell takes it apart"
                                : ""));
            }
            request.assign(assignment);
        }
        return request;
    }

    /** Reads an experiment file of any kind, whose model may be in one of the {@code .java} files {@code with}. */
    public static Request read(Path file, Path... with) {
        return ExperimentFileReader.read(file, new KnownModels(List.of(with)));
    }

    /** The family that it runs. */
    public ModelFamily family() {
        return family;
    }

    /** Gives a setting, in place of any before. */
    public void put(Setting setting, String text) {
        settings.put(setting, text, experiment);
    }

    /** The text of a setting that was given. */
    public Optional<String> setting(Setting setting) {
        return Optional.ofNullable(settings.given.get(setting));
    }

    /** The folder that was asked for. */
    public Optional<Path> out() {
        return setting(Setting.OUT).map(Locations::path);
    }

    /** The number of replicates, where {@link #fingerprint()} leaves it out. */
    public OptionalInt runs() {
        return manifest != null || replayed != null || setting(Setting.CI_WIDTH).isPresent()
                ? OptionalInt.empty()
                : OptionalInt.of(
                        WholeNumbers.parseInt("runs", setting(Setting.RUNS).orElse("1")));
    }

    /** Narrows it to the one run with {@code seed}. A file's own folder holds the whole experiment, so is dropped. */
    public void replay(long seed, boolean keepFolder, boolean mayBeRounded) {
        if (mayBeRounded && !ReplayedPoint.hasRuns(manifest)) {
            warn("the seed is read as " + seed
                    + ": if a program rounded it, that is another run. Copy all its digits from runs.csv");
        }
        ReplayedPoint.point(seed, swept(), fixed, manifest).forEach(this::set);
        replayed = seed;
        settings.given.remove(Setting.SHARD);
        if (!keepFolder) {
            settings.given.remove(Setting.OUT);
        }
    }

    /** Runs each row of a CSV file, in place of those of one before with the same columns. Returns the columns. */
    public Set<String> design(Path file) {
        List<Map<String, String>> rows = DesignFile.read(family, file, this::warn);
        Set<String> columns = new LinkedHashSet<>();
        rows.forEach(row -> columns.addAll(row.keySet()));
        if (!designed.isEmpty() && !designed.equals(columns)) {
            throw new InvalidInputException(
                    file + " has other columns than the design that the experiment file names: change it there");
        }
        for (String name : columns) {
            // One value may stand in for a column's empty cells.
            if (assigned.contains(name)
                    && (swept.contains(name) || rows.stream().allMatch(row -> row.containsKey(name)))) {
                throw new InvalidInputException(
                        name + " is given twice: on the command line, and as a column of " + file);
            }
            place(name, file.toString());
        }
        designed = columns;
        points(rows);
        return columns;
    }

    /** The experiment. */
    public Experiment experiment() {
        Experiment whole = settings.appliedTo(experiment);
        return replayed == null ? whole : whole.replay(Map.of(), replayed);
    }

    /** The names that are swept. */
    public List<String> swept() {
        return List.copyOf(swept);
    }

    /** The point with the values that are not swept, and defaults for the rest. */
    public Point fixedPoint() {
        return Point.of(family, fixed);
    }

    /** The first point of the sweep, or the only one. */
    public Point firstPoint() {
        return Point.of(family, grid.at(0));
    }

    /** Every point of the sweep, or the only one. */
    public List<Point> allPoints() {
        return firstPoints(grid.size());
    }

    /** The first {@code count} points of the sweep, or all if it has fewer. */
    public List<Point> firstPoints(int count) {
        return IntStream.range(0, Math.min(count, grid.size()))
                .mapToObj(index -> Point.of(family, grid.at(index)))
                .toList();
    }

    /** The generator that was asked for, or else the default. */
    public Generator generator() {
        return Generator.named(setting(Setting.GENERATOR).orElse(repeatedGenerator));
    }

    /** Whether its runs are to take no short cut. */
    public boolean isPlain() {
        return repeatsPlainRuns
                || setting(Setting.PLAIN).map(Boolean::parseBoolean).orElse(false);
    }

    /** What the user should check, since it may not mean what was meant. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** A hash of all that fixes each run: the model's code, values, input files and settings, but not their number. */
    public String fingerprint() {
        Fingerprint all = new Fingerprint().code(family).add(family.name());
        fixed.forEach((name, value) -> all.value(parameter(name), value));
        Set<Setting> ignored = EnumSet.of(Setting.THREADS, Setting.OUT, Setting.SHARD);
        if (runs().isPresent()) {
            ignored.add(Setting.RUNS);
        }
        settings.given.forEach((setting, text) -> {
            if (!ignored.contains(setting)) {
                all.add(setting.key()).add(Names.normal(text));
            }
        });
        return all.add(sweeps.toString()).add(String.valueOf(replayed)).toString();
    }

    /** A refusal that came when the model was built, with the line that gave the value or a hint on how it was read. */
    public InvalidInputException explain(InvalidInputException refusal) {
        String message = String.valueOf(refusal.getMessage());
        String name = message.substring(0, Math.max(0, message.indexOf('=')));
        if (places.containsKey(name)) {
            message = places.get(name) + ": " + message;
        } else if (!fixed.containsKey(name) && !swept.contains(name)) {
            message = CompiledModel.placeOf(refusal).map(line -> line + ": ").orElse("") + message;
        }
        List<String> relevant = hints.containsKey(name) || fixed.containsKey(name) || swept.contains(name)
                ? Optional.ofNullable(hints.get(name)).stream().toList()
                : List.copyOf(hints.values());
        return new InvalidInputException(
                relevant.isEmpty() ? message : message + " (" + String.join("; ", relevant) + ")", refusal);
    }

    Parameter<?> parameter(String name) {
        return Assignment.parameter(family, name);
    }

    /** The text of a value as the results will spell it. Refuses one that is not of the parameter's type. */
    String canonical(String name, String text) {
        return Point.of(family, Map.of(name, text)).values().getOrDefault(Names.normal(name), text);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** Notes where in a file a parameter got its value. */
    void place(String name, String place) {
        places.put(Names.normal(name), place);
    }

    void set(String name, String text) {
        String value = canonical(name, text);
        experiment = experiment.set(name, value);
        fixed.put(Names.normal(name), value);
        swept.remove(Names.normal(name));
        grid = grid.with(Names.normal(name), value);
    }

    void sweep(String name, List<String> values) {
        experiment = experiment.sweep(name, values);
        noteAxis(values.stream().map(value -> Map.of(Names.normal(name), value)).toList());
    }

    void points(List<Map<String, String>> points) {
        experiment = experiment.points(points);
        noteAxis(points);
    }

    private void noteAxis(List<Map<String, String>> points) {

        grid = grid.withAxis(points.stream().map(Sweep::place).toList(), true);
        sweeps.add("axis");
        for (Map<String, String> point : points) {
            swept.addAll(new TreeMap<>(point).keySet());
            sweeps.add("point");
            new TreeMap<>(point).forEach((name, value) -> sweeps.value(parameter(name), value));
        }
    }

    private void assign(Assignment assignment) {
        String name = assignment.name();
        places.remove(name);
        assignment.warning().ifPresent(warnings::add);
        assignment.hint().ifPresent(hint -> hints.put(name, hint));
        List<String> values = ValueList.of(assignment.parameter(), assignment.text());
        if (values.size() == 1 && !ValueList.isRange(assignment.text())) {
            set(name, values.get(0));
        } else {
            sweep(name, values);
        }
    }
}
