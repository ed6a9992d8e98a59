package org.evogames.examples.explorer.internal.live;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evogames.core.Point;
import org.evogames.core.Require;
import org.evogames.core.Scenario;
import org.evogames.core.internal.CompiledModel;
import org.evogames.core.random.Generator;
import org.evogames.examples.pictures.internal.JsonTrees;

/** The families that a page may choose among, by their places in a list and never by a name. */
public final class Catalogue {
    private final List<OfferedModel> models;
    private final Generator generator;
    private final long seed;
    private final boolean plain;

    /** Offers {@code models}, whose runs start from {@code seed}, and take no short cut if {@code plain}. */
    public Catalogue(List<OfferedModel> models, Generator generator, long seed, boolean plain) {
        this.models = List.copyOf(models);
        this.generator = generator;
        this.seed = seed;
        this.plain = plain;
    }

    /** Starts a family at the given values. */
    public Exploration explore(OfferedModel model, Map<String, String> given) {
        return explore(model, given, "");
    }

    /** Starts a family at one of its scenarios, or for -1 at its defaults. */
    Exploration explore(int index, int scenario) {
        OfferedModel model = models.get(Require.between("model", index, 0, models.size() - 1));
        List<Scenario> scenarios = model.family().scenarios();
        if (Require.between("scenario", scenario, -1, scenarios.size() - 1) < 0) {
            return explore(model, Map.of());
        }
        Scenario chosen = scenarios.get(scenario);
        return explore(model, Point.of(model.family(), chosen.values()).changes(), chosen.suggestion());
    }

    /** Whether it offers a model that was compiled from the same file and sources as {@code saved}. */
    boolean hasSourcesOf(OfferedModel saved) {
        return models.stream()
                .anyMatch(model -> model.argument().equals(saved.argument())
                        && sources(model).equals(sources(saved)));
    }

    /** This catalogue with {@code saved} in place of the earlier version of its file. */
    Catalogue with(OfferedModel saved) {
        return new Catalogue(
                models.stream()
                        .map(model -> model.argument().equals(saved.argument()) ? saved : model)
                        .toList(),
                generator,
                seed,
                plain);
    }

    String json() {
        return models.stream()
                .map(OfferedModel::family)
                .map(family -> JsonTrees.object(
                        "name", family.name(),
                        "description", family.description(),
                        "scenarios",
                                family.scenarios().stream()
                                        .map(scenario -> JsonTrees.object(
                                                "title", scenario.title(), "suggestion", scenario.suggestion()))
                                        .toList()))
                .toList()
                .toString();
    }

    private Exploration explore(OfferedModel model, Map<String, String> given, String suggestion) {
        return new Exploration(Choice.of(model.family(), given, plain), suggestion, model.argument(), generator, seed);
    }

    private static Optional<String> sources(OfferedModel model) {
        return CompiledModel.of(model.family()).map(CompiledModel::hash);
    }
}
