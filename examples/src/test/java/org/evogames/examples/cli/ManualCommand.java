package org.evogames.examples.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evogames.examples.cli.internal.commands.Evogames;
import org.evogames.examples.cli.internal.terminal.Terminal;
import org.evogames.examples.replicate.internal.Comparison;
import org.evogames.examples.replicate.internal.Estimate;
import org.evogames.examples.replicate.internal.Replication;
import org.evogames.examples.replicate.internal.Study;
import org.evogames.examples.studies.internal.DemoCase;
import org.evogames.examples.studies.internal.Studies;

/** Runs one {@code ./evogames} line of the manual, with its runs and steps cut down. */
final class ManualCommand {
    /** With this property set, {@code replicate} runs the studies themselves, at one run a cell. That is slow. */
    static final String WITH_STUDIES = "manual.studies";

    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");

    /** Takes a study's place, so that all of the command but the study's own experiments is tried. */
    private record StandIn(String name, String description, int defaultRuns) implements Study {
        @Override
        public void run(Replication replication) {
            replication.add(Comparison.of("Table", "row", "column", Estimate.exact(1)));
        }
    }

    private ManualCommand() {}

    static void run(String line) throws IOException {
        List<String> words = words(line);
        int start = words.indexOf("./evogames");
        if (start < 0 || !words.subList(0, start).stream().allMatch(word -> word.matches("[A-Z_]+=.*"))) {
            throw new IllegalArgumentException("write one ./evogames command a line");
        }
        List<String> arguments = shrunk(new ArrayList<>(words.subList(start + 1, words.size())));
        List<Study> studies = Studies.all().stream()
                .map(study -> Boolean.getBoolean(WITH_STUDIES)
                        ? study
                        : new StandIn(study.name(), study.description(), study.defaultRuns()))
                .toList();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(Writer.nullWriter()), new PrintWriter(err), false);
        if (arguments.get(0).equals("explore")) {
            // It serves its first frame, and then stops as it does at Ctrl-C.
            arguments.add("--no-open");
            terminal.cancellation().cancel();
        }
        int status = Evogames.execute(terminal, shortDemo(2, 5), studies, arguments.toArray(String[]::new));
        if (status != 0) {
            throw new IllegalStateException("status " + status + ": " + err);
        }
    }

    static List<DemoCase> shortDemo(int runs, int steps) {
        return DemoCase.all().stream()
                .map(full -> new DemoCase(
                        full.name(), full.story(), full.experiment().runs(runs).steps(steps), full.comparisons()))
                .toList();
    }

    /** The words that a shell would pass on, up to a comment, a pipe or a redirection. */
    private static List<String> words(String line) throws IOException {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(line); word.find() && !word.group().matches("#.*|\\||2?>>?"); ) {
            String bare = word.group().replaceAll("'[^']*'|\"[^\"]*\"", "");
            if (bare.matches(".*[<>;&$()].*")) {
                throw new IllegalArgumentException("a shell would not pass " + word.group() + " on as it stands");
            }
            if (bare.contains("*")) {
                Path pattern = Path.of(word.group());
                Path parent = pattern.resolveSibling("");
                try (DirectoryStream<Path> matches =
                        Files.newDirectoryStream(parent, pattern.getFileName().toString())) {
                    matches.forEach(match -> words.add(match.toString()));
                }
            } else {
                words.add(word.group().replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"));
            }
        }
        return words;
    }

    private static List<String> shrunk(List<String> arguments) {
        String command = arguments.contains("--help") ? "help" : arguments.get(0);
        if (command.equals("replicate")) {
            limit(arguments, "--runs", 1, true);
        } else if (command.equals("run")) {
            String source = arguments.get(1);
            // What a manifest repeats was cut down when it was first run.
            boolean fresh = !source.endsWith(".json") && !Files.isDirectory(Path.of(source));
            limit(arguments, "--steps", 5, fresh);
            limit(arguments, "--average-after", 2, false);
            limit(arguments, "--runs", 2, fresh && source.contains(".") && !arguments.contains("--replay"));
            limit(arguments, "--max-runs", 10, arguments.contains("--ci-width"));
        }
        return arguments;
    }

    private static void limit(List<String> arguments, String option, int most, boolean evenIfAbsent) {
        int at = arguments.indexOf(option) + 1;
        if (at == 0 && evenIfAbsent) {
            arguments.addAll(List.of(option, Integer.toString(most)));
        } else if (at > 0
                && (arguments.get(at).equals("unlimited") || new BigDecimal(arguments.get(at)).doubleValue() > most)) {
            arguments.set(at, Integer.toString(most));
        }
    }
}
