package org.evogames.examples.input.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evogames.core.InvalidInputException;
import org.evogames.core.Require;
import org.evogames.core.experiment.Experiment;
import org.evogames.core.internal.Decimals;
import org.evogames.core.internal.Names;
import org.evogames.core.random.Generator;

/** The {@link Setting}s that were given, as text, and what each does to an experiment. */
final class GivenSettings {
    private static final int DEFAULT_MAX_RUNS = 10_000;
    private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");
    private static final Pattern WIDTH = Pattern.compile("([\\w-]+)\\s*=\\s*([-+.\\deE]+)");

    final Map<Setting, String> given = new EnumMap<>(Setting.class);

    /** Records a setting, trying it on {@code experiment} so that a refusal comes while its line is known. */
    void put(Setting setting, String text, Experiment experiment) {
        given.put(setting, text.strip());
        apply(setting, text.strip(), experiment);
    }

    Experiment appliedTo(Experiment base) {
        if (given.containsKey(Setting.MAX_RUNS) && !given.containsKey(Setting.CI_WIDTH)) {
            throw new InvalidInputException(
                    "max_runs limits ci_width, which is not given: for a fixed count, use runs");
        }
        Experiment experiment = base;
        for (Map.Entry<Setting, String> setting : given.entrySet()) {
            experiment = apply(setting.getKey(), setting.getValue(), experiment);
        }
        return experiment;
    }

    private Experiment apply(Setting setting, String text, Experiment experiment) {
        String name = setting.key();
        return switch (setting) {
            case RUNS -> experiment.runs(WholeNumbers.parseInt(name, text));
            case STEPS ->
                experiment.steps(
                        Names.normal(text).equals("unlimited") ? Long.MAX_VALUE : WholeNumbers.parse(name, text));
            case UNTIL -> experiment.until(text);
            case EVERY -> experiment.every(WholeNumbers.parse(name, text));
            case AVERAGE_AFTER -> experiment.averageAfter(WholeNumbers.parse(name, text));
            case RECORD -> recording(text, experiment);
            case RECORD_EVERY -> experiment.recordEvery(WholeNumbers.parse(name, text));
            case SEED -> experiment.seed(WholeNumbers.parse(name, text));
            case GENERATOR -> experiment.generator(Generator.named(text));
            case COMMON_RANDOM_NUMBERS -> isOn(name, text) ? experiment.commonRandomNumbers() : experiment;
            case PLAIN -> isOn(name, text) ? experiment.plain() : experiment;
            case CI_WIDTH -> untilNarrow(text, experiment);
            case MAX_RUNS -> {
                int most = WholeNumbers.parseInt(name, text);
                yield given.containsKey(Setting.CI_WIDTH) ? experiment : experiment.runsUntilNarrow("steps", 1, most);
            }
            case THREADS -> experiment.threads(WholeNumbers.parseInt(name, text));
            case SHARD -> {
                Matcher parts = SHARD.matcher(text);
                Require.that(parts.matches(), name, text, "I/N, such as 2/10");
                yield experiment.shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            }
            case OUT -> {
                Require.that(!text.isEmpty(), name, text, "a folder");
                yield experiment;
            }
        };
    }

    private static boolean isOn(String name, String text) {
        Require.that(text.matches("(?i)true|false"), name, text, "true or false");
        return Boolean.parseBoolean(text);
    }

    /** {@code text} is a list of tables, with commas as on the command line or in the brackets of a TOML array. */
    private static Experiment recording(String text, Experiment experiment) {
        List<String> tables =
                List.of(Names.normal(text.replaceAll("[\\[\\],]", " ")).split("\\s+"));
        Require.that(
                List.of("agents", "links").containsAll(tables),
                Setting.RECORD.key(),
                text,
                "agents, links or agents,links");
        Experiment withAgents = tables.contains("agents") ? experiment.recordAgents() : experiment;
        return tables.contains("links") ? withAgents.recordLinks() : withAgents;
    }

    private Experiment untilNarrow(String text, Experiment experiment) {
        String most = given.get(Setting.MAX_RUNS);
        int maxRuns = most == null ? DEFAULT_MAX_RUNS : WholeNumbers.parseInt(Setting.MAX_RUNS.key(), most);
        Matcher parts = WIDTH.matcher(text);
        try {
            if (!parts.matches()) {
                throw new NumberFormatException(text);
            }
            return experiment.runsUntilNarrow(parts.group(1), Decimals.parse(parts.group(2)), maxRuns);
        } catch (NumberFormatException e) {
            throw new InvalidInputException(
                    Setting.CI_WIDTH.key(), text, "a metric and a width, such as mean_price=0.01");
        }
    }
}
