package org.evogames.examples.report.internal;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.evogames.core.InvalidInputException;
import org.evogames.core.ModelFamily;
import org.evogames.core.Parameter;
import org.evogames.core.experiment.Manifest;
import org.evogames.core.experiment.internal.plan.Sources;
import org.evogames.core.internal.Decimals;
import org.evogames.core.internal.point.FamilyParameters;
import org.evogames.core.random.Generator;
import org.evogames.examples.input.internal.ModelFamilies;
import org.evogames.examples.pictures.internal.JsonTrees;
import org.evogames.examples.pictures.internal.ShellCommand;

/** The command that repeats an experiment, if the command line knows its model and its generator. */
final class RepeatingCommand {
    private static final int LONGEST = 2000;

    private RepeatingCommand() {}

    /** The {@code command}, or none; whether it {@code needsManifest}; and the model's {@code description}. */
    static JsonObject of(String manifestPath, Manifest manifest, SweepGrid grid) {
        if (!manifest.sources().isEmpty() && isBuiltIn(manifest.generator())) {
            String copy = manifestPath.replaceFirst("[^/\\\\]*$", "") + Sources.FOLDER + "/"
                    + manifest.sources().keySet().iterator().next();
            String command = ShellCommand.of(List.of("./evogames", "run", manifestPath, "--with", copy));
            return JsonTrees.object("command", command, "needsManifest", true, "description", "");
        }
        Optional<ModelFamily> family = ModelFamilies.load().families().stream()
                .filter(known -> known.name().equals(manifest.model()) && declaresAll(known, manifest))
                .findFirst();
        String description = family.map(ModelFamily::description).orElse("");
        if (family.isEmpty() || !isBuiltIn(manifest.generator())) {
            return JsonTrees.object("command", "", "needsManifest", false, "description", description);
        }
        String command = ShellCommand.of(words(manifest, grid));
        boolean spelt = grid.isWhole() && command.length() <= LONGEST && isSpellable(manifest, grid);
        return JsonTrees.object(
                "command",
                spelt ? command : ShellCommand.of(List.of("./evogames", "run", manifestPath)),
                "needsManifest",
                !spelt,
                "description",
                description);
    }

    private static boolean declaresAll(ModelFamily family, Manifest manifest) {
        Set<String> names =
                FamilyParameters.of(family).stream().map(Parameter::name).collect(Collectors.toSet());
        return names.containsAll(manifest.parameters().keySet())
                && names.containsAll(manifest.swept())
                && (family.parameters().isEmpty()
                        || !manifest.parameters().isEmpty()
                        || !manifest.swept().isEmpty());
    }

    /** A comma would split a value, and an axis of one value would read as no sweep. */
    private static boolean isSpellable(Manifest manifest, SweepGrid grid) {
        return grid.axes().values().stream().allMatch(values -> values.size() > 1)
                && manifest.files().keySet().stream().noneMatch(file -> file.contains(","));
    }

    private static boolean isBuiltIn(String generator) {
        try {
            return Generator.named(generator).name().equals(generator);
        } catch (InvalidInputException unknown) {
            return false;
        }
    }

    private static List<String> words(Manifest manifest, SweepGrid grid) {
        List<String> words = new ArrayList<>(List.of("./evogames", "run", manifest.model()));
        manifest.given().forEach((name, value) -> {
            if (!grid.axes().containsKey(name)) {
                words.add(name + "="
                        + (manifest.unused().contains(name)
                                ? value
                                : manifest.parameters().getOrDefault(name, value)));
            }
        });
        grid.axes().forEach((name, values) -> words.add(name + "=" + String.join(",", values)));
        String seed = Long.toString(manifest.seed());
        words.addAll(
                manifest.isReplay()
                        ? List.of("--replay", seed)
                        : List.of("--runs", Integer.toString(manifest.runs()), "--seed", seed));
        words.addAll(
                List.of("--steps", manifest.steps() == Long.MAX_VALUE ? "unlimited" : Long.toString(manifest.steps())));
        manifest.until().ifPresent(condition -> words.addAll(List.of("--until", condition)));
        if (manifest.every() > 0) {
            words.addAll(List.of("--every", Long.toString(manifest.every())));
        }
        manifest.averageAfter().ifPresent(steps -> words.addAll(List.of("--average-after", Long.toString(steps))));
        if (!manifest.recorded().isEmpty()) {
            words.addAll(List.of("--record", String.join(",", manifest.recorded())));
        }
        if (manifest.recordEvery() > 0) {
            words.addAll(List.of("--record-every", Long.toString(manifest.recordEvery())));
        }
        if (manifest.isPlain()) {
            words.add("--plain");
        }
        manifest.runsUntilNarrow().ifPresent(aim -> {
            words.addAll(List.of("--ci-width", aim.metric() + "=" + Decimals.format(aim.width())));
            words.addAll(List.of("--max-runs", Integer.toString(aim.maxRuns())));
        });
        if (manifest.hasCommonRandomNumbers()) {
            words.add("--common-random-numbers");
        }
        if (!manifest.generator().equals(Generator.LFSR113.name())) {
            words.addAll(List.of("--generator", manifest.generator()));
        }
        manifest.shard().ifPresent(shard -> words.addAll(List.of("--shard", shard)));
        return words;
    }
}
