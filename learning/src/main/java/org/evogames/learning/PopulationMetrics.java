package org.evogames.learning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.evogames.core.Metric;
import org.evogames.core.Require;
import org.evogames.games.Game;
import org.evogames.games.StrategyGrid;
import org.evogames.learning.internal.state.Setting;

/** The metrics that every population has, as a whole and in each role. */
final class PopulationMetrics {
    private PopulationMetrics() {}

    static List<Metric<PopulationRun>> of(Setting setting, List<String> roles) {
        List<Metric<PopulationRun>> metrics = new ArrayList<>();
        if (!setting.isAsymmetric()) {
            metrics.addAll(
                    of("", setting.game(), PopulationRun::counts, PopulationRun::share, PopulationRun::meanPayoff));
        }
        for (int index = 0; roles.size() > 1 && index < roles.size(); index++) {
            String role = roles.get(index);
            Require.that(setting.isAsymmetric() || !role.isEmpty(), "role", "empty", "a name, in a symmetric game");
            metrics.addAll(of(
                    role.isEmpty() ? "" : role + "_",
                    setting.role(index).game(),
                    run -> run.counts(role),
                    (run, strategy) -> run.share(role, strategy),
                    run -> run.meanPayoff(role)));
        }
        return metrics;
    }

    private static List<Metric<PopulationRun>> of(
            String prefix,
            Game game,
            Function<PopulationRun, int[]> counts,
            Share share,
            ToDoubleFunction<PopulationRun> meanPayoff) {
        List<Metric<PopulationRun>> metrics = new ArrayList<>();
        if (game.grid().isPresent()) {
            StrategyGrid grid = game.grid().get();
            metrics.add(new Metric<>(prefix + "mean_" + grid.quantity(), run -> mean(counts.apply(run), grid)));
            metrics.add(new Metric<>(prefix + grid.quantity() + "_sd", run -> sd(counts.apply(run), grid)));
        } else {
            for (int index = 0; index < game.strategies(); index++) {
                int strategy = index;
                metrics.add(Metric.proportion(prefix + "share_" + (strategy + 1), run -> share.of(run, strategy)));
            }
        }
        metrics.add(new Metric<>(prefix + "mean_payoff", meanPayoff));
        return metrics;
    }

    private interface Share {
        double of(PopulationRun run, int strategy);
    }

    private static int agents(int[] counts) {
        int agents = 0;
        for (int count : counts) {
            agents += count;
        }
        return agents;
    }

    /** In whole steps first, so that a population on one level has exactly that mean and no spread. */
    private static double meanStrategy(int[] counts) {
        long total = 0;
        for (int strategy = 0; strategy < counts.length; strategy++) {
            total += (long) strategy * counts[strategy];
        }
        return (double) total / agents(counts);
    }

    private static double mean(int[] counts, StrategyGrid grid) {
        double mean = meanStrategy(counts);
        return (grid.lowest() * (grid.size() - 1 - mean) + grid.highest() * mean) / (grid.size() - 1);
    }

    private static double sd(int[] counts, StrategyGrid grid) {
        double mean = meanStrategy(counts);
        int agents = agents(counts);
        double variance = 0;
        for (int strategy = 0; strategy < counts.length; strategy++) {
            variance += (double) counts[strategy] / agents * (strategy - mean) * (strategy - mean);
        }
        return Math.sqrt(variance) * (grid.highest() - grid.lowest()) / (grid.size() - 1);
    }
}
