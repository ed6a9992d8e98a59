package org.evogames.learning.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.evogames.core.Metric;
import org.evogames.learning.internal.links.Regions;
import org.evogames.learning.internal.world.Column;
import org.evogames.learning.internal.world.TraitForm;
import org.evogames.learning.internal.world.World;
import org.evogames.learning.traits.Trait;

/** Measures the traits of a run's agents. With no agents, means and shares are NaN. */
public final class TraitMetrics {
    private TraitMetrics() {}

    /** The usual metrics of these {@code traits}, in runs whose state {@code world} gives. Objects and learners have none. */
    public static <R> List<Metric<R>> of(List<Trait> traits, Function<R, World> world) {
        List<Metric<R>> metrics = new ArrayList<>();
        for (Trait trait : traits) {
            if (trait instanceof Trait.Category category) {
                IntStream.range(0, category.labels().size())
                        .forEach(kind -> metrics.add(Metric.proportion(
                                trait + "_share_" + (kind + 1), run -> share(world.apply(run), category, kind))));
            } else if (trait instanceof Trait.Features) {
                metrics.add(new Metric<>(trait + "_regions", run -> regionSizes(world.apply(run), trait).length));
            } else if (TraitForm.isNumbers(trait)) {
                metrics.add(new Metric<>("mean_" + trait, run -> mean(world.apply(run), trait)));
                metrics.add(new Metric<>(trait + "_sd", run -> sd(world.apply(run), trait)));
            }
        }
        return metrics;
    }

    /** A copy of all the numbers of {@code trait}, agent after agent. */
    public static double[] values(World world, Trait trait) {
        Column column = world.traits().of(trait);
        int width = TraitForm.of(trait).width();
        double[] values = new double[world.size() * width];
        for (int agent = 0, at = 0; agent < world.size(); agent++) {
            for (int place = 0; place < width; place++) {
                values[at++] = column.get(agent, place);
            }
        }
        return values;
    }

    /** The mean of those numbers. Where all are one value, it is exactly that. */
    public static double mean(World world, Trait trait) {
        return mean(values(world, trait));
    }

    private static double mean(double[] values) {
        double excess = 0;
        for (double value : values) {
            excess += value - values[0];
        }
        return values.length == 0 ? Double.NaN : values[0] + excess / values.length;
    }

    /** Their standard deviation, over their number and not one fewer. */
    public static double sd(World world, Trait trait) {
        double[] values = values(world, trait);
        double mean = mean(values);
        double squares = 0;
        for (double value : values) {
            squares += (value - mean) * (value - mean);
        }
        return Math.sqrt(squares / values.length);
    }

    /** The share of the agents that are in {@code category}. */
    public static double share(World world, Trait.Category trait, int category) {
        Objects.checkIndex(category, trait.labels().size());
        Column column = world.traits().of(trait);
        int count = 0;
        for (int agent = world.size() - 1; agent >= 0; agent--) {
            count += column.get(agent, 0) == category ? 1 : 0;
        }
        return (double) count / world.size();
    }

    /** The sizes of the connected sets of agents with one value of {@code trait}. */
    public static int[] regionSizes(World world, Trait trait) {
        Column values = world.traits().of(trait);
        return Regions.sizes(world.links(), (one, other) -> values.areAlike(one, other) ? 0 : 1);
    }
}
