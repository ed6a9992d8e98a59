package org.evogames.examples.input.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.evogames.core.internal.Names;

/** What an experiment has besides its parameters. Each is a key of an experiment file and an option of {@code run}. */
public enum Setting {
    RUNS("N", "Replicates at each point. Default: 1."),
    STEPS("N", "The most steps of a run, or 'unlimited', to go on until it is absorbed. Default: the model's own."),
    UNTIL(
            "'CONDITION'",
            "Stop a run when this holds: METRIC>=X (or <=, >, <, ==, !=); 'absorbed', when nothing can change;"
                    + " or several, with 'and' and 'or'. Quote it for the shell."),
    EVERY("K", "Write series.csv, with a row every K steps."),
    AVERAGE_AFTER("K", "Add METRIC_avg for each metric: its mean over steps K + 1 to the last."),
    RECORD("agents,links", "Write agents.csv, links.csv or both, at each run's last step."),
    RECORD_EVERY("K", "Record them at step 0 and every K steps too."),
    SEED("S", "Master seed. Default: 1."),
    GENERATOR("NAME", "lfsr113 (the default), mrg32k3a or splitmix64."),
    COMMON_RANDOM_NUMBERS("", "Give a replicate the same seed at every point."),
    PLAIN("", "Take no short cut, to check a surprising result. It is slower."),
    CI_WIDTH("METRIC=W", "Add replicates until the metric's 95% interval is at most W from end to end."),
    MAX_RUNS("N", "The limit of --ci-width. Default: 10000."),
    THREADS("T", "The most runs at a time. It changes no result. Default: all cores."),
    SHARD("I/N", "Only part I of N, from 1, to be merged."),
    OUT("DIR", "The results folder. Default: one under results/ that is this command's alone.");

    private final String placeholder;
    private final String help;

    Setting(String placeholder, String help) {
        this.placeholder = placeholder;
        this.help = help;
    }

    /** What stands for its value in the help; empty for a switch, which takes none. */
    public String placeholder() {
        return placeholder;
    }

    public String help() {
        return help;
    }

    static Optional<Setting> named(String name) {
        return Arrays.stream(values())
                .filter(setting -> setting.key().equals(Names.normal(name)))
                .findFirst();
    }

    /** Its key in an experiment file. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its option on the command line. */
    public String option() {
        return "--" + key().replace('_', '-');
    }
}
