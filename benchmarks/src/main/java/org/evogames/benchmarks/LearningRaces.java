package org.evogames.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.evogames.examples.plain.PlainCollusion;
import org.evogames.examples.plain.PlainConventions;
import org.evogames.examples.plain.PlainLearners;
import org.evogames.examples.plain.PlainPublicGoods;

/** The built-in learners and groups, each against its hand loop. */
final class LearningRaces {
    static final List<String> RULES = List.of("roth-erev", "ewa", "fictitious-play", "bush-mosteller", "q-learning");
    static final List<Double> MULTIPLIERS = List.of(3.9, 4.5, 5.0);

    /** About as long as a run of the two firms lasts. Both sides play just so many. */
    private static final int PERIODS = 1_800_000;

    private LearningRaces() {}

    static List<Race> all() {
        List<Race> races = new ArrayList<>();
        RULES.forEach(rule -> races.add(learners(rule, 10_000, 50)));
        races.add(collusion(4e-6, PERIODS));
        races.add(conventions(100_000));
        MULTIPLIERS.forEach(multiplier -> races.add(publicGoods(100, multiplier, 500)));
        return races;
    }

    static Race learners(String rule, int agents, int steps) {
        return Race.of(
                "learners agents=" + agents + " rule=" + rule,
                "share_1",
                agents,
                steps,
                seed -> PlainLearners.share(rule, agents, steps, seed));
    }

    static Race collusion(double beta, int periods) {
        return Race.of(
                "collusion beta=" + beta + " stable_for=" + periods,
                "profit_gain",
                1,
                periods,
                seed -> new PlainCollusion(seed).profitGain(beta, periods, periods));
    }

    static Race conventions(int steps) {
        return Race.of(
                "conventions", "share_1", 1, steps, seed -> PlainConventions.lateShare(4, 12, 4, 0.05, steps, 1, seed));
    }

    static Race publicGoods(int side, double multiplier, int steps) {
        return Race.of(
                "public-goods agents=" + side * side + " multiplier=" + multiplier,
                "share_1",
                side * side,
                steps,
                seed -> new PlainPublicGoods(side, multiplier, seed).share(steps));
    }

    static void memory() {
        Jmh.table("In a 256 MB heap", "ns for each agent and step");
        var options =
                Jmh.options(StepBenchmark.class, "lasting", 1, 3, 1).param("model", "learners rule=ewa agents=1000000");
        Jmh.row("A million learners", Jmh.nanoseconds(options.forks(1).jvmArgs("-Xmx256m")) / 1e6);
    }
}
