package org.evogames.learning.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evogames.core.snapshot.Editor;
import org.evogames.core.snapshot.Scale;
import org.evogames.core.snapshot.Snapshot;
import org.evogames.games.Game;
import org.evogames.games.StrategyGrid;
import org.evogames.learning.PopulationRun;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.model.Design;
import org.evogames.learning.internal.state.Population;

/** The snapshots of one run of a population: its shares beside the mean dynamic, and who plays what where. */
public final class PopulationViews {
    private static final String SHARES = "Strategy shares";

    private final Design<?> design;
    private List<String> labels = List.of();

    /** The prediction, and the step at which it starts. */
    private Prediction prediction;

    private long start;
    private boolean predicting = true;

    /** Those of a run that has these counts after so many steps. */
    public PopulationViews(Design<?> design, int[] counts, long steps) {
        this.design = design;
        this.prediction = new Prediction(design, counts);
        this.start = steps;
    }

    /** Shows no mean dynamic from now on. */
    public void stopPredicting() {
        predicting = false;
    }

    /** Starts the mean dynamic afresh from these counts, after so many steps. */
    public void predictFrom(int[] counts, long steps) {
        if (design.strategies().isWellMixed()) {
            prediction = new Prediction(design, counts);
            start = steps;
        }
    }

    /** Changes the strategies of {@code run}, which has that {@code population}, through one of these views. */
    public Optional<Editor> editor(String view, PopulationRun run, Population population) {
        Game game = design.strategies().setting().game();
        if (!design.strategies().allRoles().isEmpty()) {
            RoleViews roles = new RoleViews(design.strategies().allRoles(), population);
            if (roles.has(view)) {
                return roles.editor(view, run);
            }
        }
        if (!view.equals(SHARES)) {
            Editor agents = (agent, value) -> run.setStrategy(
                    agent, game.grid().map(grid -> nearest(grid, value)).orElse((int) value));
            return Optional.of(new SiteMap(population.opponents())
                    .editing(game.grid().isPresent() ? 0 : game.strategies(), agents));
        }
        if (!design.strategies().isWellMixed()) {
            return Optional.empty();
        }
        return Optional.of((from, to) -> moveOne(run, population.anonymous(), from, (int) to));
    }

    /** Gives one of those who play {@code from} another strategy, if there is one. */
    private static void moveOne(PopulationRun run, boolean sorted, int from, int to) {
        if (run.count(from) > 0) {
            int agent = sorted ? IntStream.range(0, from).map(run::count).sum() : 0;
            while (run.strategy(agent) != from) {
                agent++;
            }
            run.setStrategy(agent, to);
        }
    }

    private static int nearest(StrategyGrid grid, double level) {
        return grid.nearest(Math.max(grid.lowest(), Math.min(grid.highest(), level)));
    }

    /** The snapshots of {@code population} after so many steps. */
    public List<Snapshot> of(Population population, long steps) {
        Links links = population.opponents().isComplete() ? population.observed() : population.opponents();
        List<Snapshot> views = new ArrayList<>(
                design.strategies().setting().isAsymmetric() ? List.of() : ofWhole(population, links, steps));
        if (!design.strategies().allRoles().isEmpty()) {
            views.addAll(new RoleViews(design.strategies().allRoles(), population).on(links));
        }
        return views;
    }

    private List<Snapshot> ofWhole(Population population, Links links, long steps) {
        Game game = design.strategies().setting().game();
        if (labels.isEmpty()) {
            labels = IntStream.range(0, game.strategies()).mapToObj(game::label).toList();
        }
        List<Snapshot> views = new ArrayList<>();
        if (game.grid().isEmpty() || links.isComplete()) {
            List<Double> shares = Arrays.stream(population.counts())
                    .mapToObj(count -> (double) count / population.size())
                    .toList();
            views.add(
                    new Snapshot.Shares(SHARES, labels, shares, predicting ? prediction.at(steps - start) : List.of()));
        }
        if (links.isComplete()) {
            return views;
        }
        Map<String, List<Integer>> marked = new LinkedHashMap<>();
        design.strategies()
                .fixed()
                .forEach(group -> marked.computeIfAbsent(group.name(), name -> new ArrayList<>())
                        .addAll(group.agents()));
        if (game.grid().isPresent()) {
            StrategyGrid grid = game.grid().get();
            Scale scale = new Scale.Range(grid.quantity(), grid.lowest(), grid.highest());
            views.add(new SiteMap(links)
                    .of(
                            "Each agent's " + grid.quantity(),
                            scale,
                            agent -> grid.level(population.shownStrategy(agent)),
                            marked));
        } else {
            views.add(new SiteMap(links)
                    .of("Each agent's strategy", new Scale.Categories(labels), population::shownStrategy, marked));
        }
        return views;
    }
}
