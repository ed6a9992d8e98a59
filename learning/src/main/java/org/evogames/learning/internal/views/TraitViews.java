package org.evogames.learning.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.evogames.core.snapshot.Editor;
import org.evogames.core.snapshot.Scale;
import org.evogames.core.snapshot.Snapshot;
import org.evogames.core.snapshot.Space;
import org.evogames.learning.internal.model.Design;
import org.evogames.learning.internal.world.Column;
import org.evogames.learning.internal.world.TraitForm;
import org.evogames.learning.internal.world.World;
import org.evogames.learning.traits.Trait;
import org.evogames.learning.world.Variable;

/**
 * The snapshots of a run's traits and vectors of variables, and the means to edit them: for each trait, how it is distributed and who
 * has what.
 *
 * @param design the run's model
 * @param world its state
 */
public record TraitViews(Design<?> design, World world) {
    private static final int BINS = 100;
    private static final int MOST_INSPECTED = 12;
    private static final int MOST_LINES = 12;
    private static final int MOST_CELLS = 1 << 20;

    /** The snapshots of the present state. */
    public List<Snapshot> snapshots() {
        List<Snapshot> views = new ArrayList<>();
        for (Trait trait : design.traits().list()) {
            overview(trait).ifPresent(views::add);
            // A map needs sites that stay, and a regrouping changes their number.
            if (!design.regroups()) {
                map(trait).ifPresent(views::add);
            }
        }
        for (Variable variable : design.variables()) {
            if (variable.size() > 1 && variable.size() <= MOST_LINES) {
                List<Double> values = IntStream.range(0, variable.size())
                        .mapToObj(index -> world.variables().get(variable, index))
                        .toList();
                views.add(new Snapshot.Levels("Each of " + variable + " over time", variable.name(), values, Map.of()));
            } else if (variable.size() > 1) {
                views.add(percentiles(
                        variable.name(),
                        IntStream.range(0, variable.size())
                                .mapToDouble(index -> world.variables().get(variable, index))
                                .toArray()));
            }
        }
        return views;
    }

    private Optional<Snapshot> overview(Trait trait) {
        if (trait instanceof Trait.Category category) {
            List<Double> shares =
                    shares(category.labels().size(), TraitMetrics.values(world, trait), value -> (int) value);
            return Optional.of(new Snapshot.Shares(sharesName(trait), category.labels(), shares, List.of()));
        }
        if (trait instanceof Trait.Features || !TraitForm.isNumbers(trait)) {
            return Optional.empty();
        }
        TraitForm form = TraitForm.of(trait);
        double[] values = TraitMetrics.values(world, trait);
        if (!form.hasRange()) {
            return Optional.of(percentiles(trait.name(), values));
        }
        // A whole number lies in the middle of its bin.
        Scale.Range range = new Scale.Range(
                trait.name(), form.min() - (form.real() ? 0 : 0.5), form.max() + (form.real() ? 0 : 0.5));
        int bins = form.real() ? BINS : (int) Math.min(BINS, range.max() - range.min());
        double width = (range.max() - range.min()) / bins;
        return Optional.of(new Snapshot.Distribution(
                "Distribution of " + trait,
                range,
                shares(bins, values, value -> Math.min(bins - 1, (int) ((value - range.min()) / width)))));
    }

    /** Numbers with no range cannot be put in the same bins throughout a run. */
    private static Snapshot percentiles(String name, double[] values) {
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        percentile.setData(values);
        return new Snapshot.Levels(
                "The 10th, 50th and 90th percentile of " + name,
                name,
                DoubleStream.of(10, 50, 90).map(percentile::evaluate).boxed().toList(),
                Map.of());
    }

    private Optional<Snapshot> map(Trait trait) {
        Column column = world.traits().of(trait);
        TraitForm form = TraitForm.of(trait);
        if (trait instanceof Trait.Features || trait instanceof Trait.Value) {
            return trait instanceof Trait.Value && column.text(0).isEmpty()
                    ? Optional.empty()
                    : Optional.of(new SiteMap(world.links())
                            .of(sitesName(trait), new Scale.Categories(List.of()), column::code, marked(trait)));
        }
        if (TraitForm.isVector(trait)) {
            int columns = trait instanceof Trait.Learning learning ? learning.choices() : form.width();
            int cells = world.size() * form.width();
            return cells > MOST_CELLS
                    ? Optional.empty()
                    : Optional.of(new Snapshot.Sites(
                            tableName(trait),
                            new Space.Grid(columns, cells / columns),
                            scale(trait),
                            cell -> column.get(cell / form.width(), cell % form.width())));
        }
        return world.links().isComplete() || world.population().isRematched()
                ? Optional.empty()
                : Optional.of(new SiteMap(world.links())
                        .of(sitesName(trait), scale(trait), agent -> column.get(agent, 0), marked(trait)));
    }

    private static List<Double> shares(int kinds, double[] values, DoubleToIntFunction kindOf) {
        int[] counts = new int[kinds];
        for (double value : values) {
            counts[kindOf.applyAsInt(value)]++;
        }
        return Arrays.stream(counts)
                .mapToObj(count -> (double) count / Math.max(1, values.length))
                .toList();
    }

    private Map<String, List<Integer>> marked(Trait trait) {
        Map<String, List<Integer>> marked = new LinkedHashMap<>();
        design.traits().fixed().stream()
                .filter(group -> group.trait().equals(trait))
                .forEach(group -> marked.computeIfAbsent(group.name(), name -> new ArrayList<>())
                        .addAll(group.agents()));
        return marked;
    }

    /** A trait with no range is shown from its least present value to its greatest. */
    private Scale scale(Trait trait) {
        if (trait instanceof Trait.Category category) {
            return new Scale.Categories(category.labels());
        }
        TraitForm form = TraitForm.of(trait);
        DoubleSummaryStatistics ends = (form.hasRange()
                        ? DoubleStream.of(form.min(), form.max())
                        : Arrays.stream(TraitMetrics.values(world, trait)))
                .summaryStatistics();
        return new Scale.Range(
                trait instanceof Trait.Learning ? "chance" : trait.name(),
                ends.getMin(),
                ends.getMax() > ends.getMin() ? ends.getMax() : ends.getMin() + Math.max(1, Math.abs(ends.getMin())));
    }

    private static String tableName(Trait trait) {
        return trait instanceof Trait.Learning
                ? "The chance of each choice of " + trait + ", a row for each agent and situation"
                : "All of " + trait + ", a row for each agent";
    }

    /** Whether the snapshot of this name shows the places of a vector, so that its sites are no agents. */
    public boolean isTable(String snapshot) {
        return design.traits().list().stream()
                .anyMatch(trait -> tableName(trait).equals(snapshot));
    }

    private static String sharesName(Trait trait) {
        return "Shares of each " + trait;
    }

    private static String sitesName(Trait trait) {
        return "Each agent's " + trait;
    }

    /** The traits and the payoff of whoever is at a site. */
    public Map<String, Double> inspect(String snapshot, int site) {
        int agent = isTable(snapshot) ? -1 : new SiteMap(world.links()).agentAt(site);
        Map<String, Double> numbers = new LinkedHashMap<>();
        if (agent < 0) {
            return numbers;
        }
        for (Trait trait : design.traits().list()) {
            int width = TraitForm.of(trait).width();
            for (int feature = 0; feature < Math.min(width, MOST_INSPECTED); feature++) {
                numbers.put(
                        TraitForm.isVector(trait) ? trait + " " + (feature + 1) : trait.name(),
                        world.traits().of(trait).get(agent, feature));
            }
        }
        if (world.population().setting().pays()) {
            numbers.put("payoff", world.handles().at(agent).payoff());
        }
        numbers.put("neighbours", (double) world.links().degree(agent));
        return numbers;
    }

    /** Changes a trait through the snapshot of that name. */
    public Optional<Editor> editor(String snapshot) {
        for (Trait trait : design.traits().list()) {
            Column column = world.traits().of(trait);
            if (snapshot.equals(sitesName(trait))) {
                Editor agents = trait instanceof Trait.Features || trait instanceof Trait.Value
                        ? copying(column)
                        : trait instanceof Trait.Whole
                                ? (agent, value) -> column.fill(agent, Math.rint(value))
                                : column::fill;
                return Optional.of(new SiteMap(world.links())
                        .editing(
                                trait instanceof Trait.Category kinds
                                        ? kinds.labels().size()
                                        : 0,
                                agents));
            }
            if (snapshot.equals(sharesName(trait)) && (world.links().isComplete() || design.regroups())) {
                return Optional.of((from, to) -> IntStream.range(0, world.size())
                        .filter(agent -> column.get(agent, 0) == from && !column.isFixed(agent))
                        .findFirst()
                        .ifPresent(agent -> column.fill(agent, to)));
            }
        }
        return Optional.empty();
    }

    /** A vector is shown as its code, so an agent can be given only one that somebody has. */
    private Editor copying(Column column) {
        int[] model = {0};
        return (agent, code) -> {
            for (int tried = 0; tried < world.size() && column.code(model[0]) != code; tried++) {
                model[0] = (model[0] + 1) % world.size();
            }
            if (column.code(model[0]) == code) {
                column.copy(agent, model[0]);
            }
        };
    }
}
