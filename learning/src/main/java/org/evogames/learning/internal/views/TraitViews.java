package org.evogames.learning.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.evogames.core.snapshot.Editor;
import org.evogames.core.snapshot.Scale;
import org.evogames.core.snapshot.Snapshot;
import org.evogames.learning.internal.model.Design;
import org.evogames.learning.internal.world.Column;
import org.evogames.learning.internal.world.World;
import org.evogames.learning.traits.Trait;

/**
 * The snapshots of a run of traits, and the means to edit them: for each trait, how it is distributed and who has what.
 *
 * @param design its model
 * @param world its state
 */
public record TraitViews(Design<?> design, World world) {
    private static final int BINS = 100;
    private static final int MOST_INSPECTED = 12;

    /** The snapshots of the present state. */
    public List<Snapshot> snapshots() {
        List<Snapshot> views = new ArrayList<>();
        for (Trait trait : design.traits().list()) {
            Column column = world.traits().of(trait);
            if (trait instanceof Trait.Real real) {
                double width = (real.max() - real.min()) / BINS;
                views.add(new Snapshot.Distribution(
                        "Distribution of " + trait,
                        new Scale.Range(trait.name(), real.min(), real.max()),
                        shares(
                                BINS,
                                agent -> Math.min(BINS - 1, (int) ((column.get(agent, 0) - real.min()) / width)))));
            } else if (trait instanceof Trait.Category category) {
                List<Double> shares = shares(category.labels().size(), agent -> (int) column.get(agent, 0));
                views.add(new Snapshot.Shares(sharesName(trait), category.labels(), shares, List.of()));
            }
            // A map needs sites that stay, and a regrouping changes their number.
            if (!design.regroups() && (!world.links().isComplete() || trait instanceof Trait.Features)) {
                IntToDoubleFunction value =
                        trait instanceof Trait.Features ? column::code : agent -> column.get(agent, 0);
                views.add(new SiteMap(world.links()).of(sitesName(trait), scale(trait), value, marked(trait)));
            }
        }
        return views;
    }

    private List<Double> shares(int kinds, IntUnaryOperator kindOf) {
        int[] counts = new int[kinds];
        for (int agent = 0; agent < world.size(); agent++) {
            counts[kindOf.applyAsInt(agent)]++;
        }
        return Arrays.stream(counts)
                .mapToObj(count -> (double) count / Math.max(1, world.size()))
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

    private static Scale scale(Trait trait) {
        return trait instanceof Trait.Real real
                ? new Scale.Range(trait.name(), real.min(), real.max())
                : new Scale.Categories(trait instanceof Trait.Category category ? category.labels() : List.of());
    }

    private static String sharesName(Trait trait) {
        return "Shares of each " + trait;
    }

    private static String sitesName(Trait trait) {
        return "Each agent's " + trait;
    }

    /** The traits and the payoff of whoever is at a site. */
    public Map<String, Double> inspect(int site) {
        int agent = new SiteMap(world.links()).agentAt(site);
        Map<String, Double> numbers = new LinkedHashMap<>();
        if (agent < 0) {
            return numbers;
        }
        for (Trait trait : design.traits().list()) {
            int width = Column.widthOf(trait);
            for (int feature = 0; feature < Math.min(width, MOST_INSPECTED); feature++) {
                numbers.put(
                        trait instanceof Trait.Features ? trait + " " + (feature + 1) : trait.name(),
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
                Editor agents = trait instanceof Trait.Features ? copying(column) : column::fill;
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
