package org.evogames.spark;

import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.evogames.core.InvalidInputException;
import org.evogames.core.experiment.Experiment;
import org.evogames.core.experiment.Listener;
import org.evogames.core.experiment.Progress;
import org.evogames.core.experiment.Results;
import org.evogames.core.internal.FileNames;
import org.evogames.examples.input.ExperimentFiles;

/**
 * Runs an experiment file on Spark: {@code spark-submit --master URL evogames-spark.jar FILE DIR [--with FILE.java]}. The exit status is 0
 * when done, 2 for bad input and 1 for anything else, a run that threw included.
 */
public final class Main {
    private static final String USAGE = """
            Usage: spark-submit [--master URL] [--jars YOUR-MODELS.jar] evogames-spark.jar FILE DIR [--with FILE.java]
              FILE    a TOML experiment file, an ABED parameter file, a manifest.json or a model's FILE.java
              DIR     the results folder, on this machine; the same command, given again, resumes
              --with  the source of the model that FILE names""";

    private static final String WITH = "--with";

    private Main() {}

    /** Runs the experiment file that is the first of the {@code arguments} into the folder that is the second. */
    public static void main(String[] arguments) {
        int status = execute(arguments, System.out, System.err);
        // YARN takes even an exit with 0 for a failure.
        if (status != 0) {
            System.exit(status);
        }
    }

    static int execute(String[] words, PrintStream out, PrintStream err) {
        List<String> arguments = new ArrayList<>();
        List<String> with = new ArrayList<>();
        for (Iterator<String> rest = List.of(words).iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (word.equals(WITH) && rest.hasNext()) {
                with.add(rest.next());
            } else if (word.startsWith(WITH + "=")) {
                with.add(word.substring(WITH.length() + 1));
            } else {
                arguments.add(word);
            }
        }
        if (arguments.size() != 2 || arguments.stream().anyMatch(word -> word.startsWith("-"))) {
            err.println(USAGE);
            return 2;
        }
        try {
            Experiment experiment = ExperimentFiles.read(
                    FileNames.path(arguments.get(0)),
                    with.stream().map(FileNames::path).toList());
            if (arguments.get(1).contains("://")) {
                throw new InvalidInputException("DIR", arguments.get(1), "a folder of the driver's own file system");
            }
            Path folder = FileNames.path(arguments.get(1));
            Results results;
            try (SparkCluster spark = SparkCluster.start()) {
                results = experiment.on(spark).listener(new Lines(err)).run(folder);
            }
            out.println("Results: " + folder);
            out.println("To draw them: evogames report " + folder);
            return results.failures() > 0 ? 1 : 0;
        } catch (InvalidInputException | UncheckedIOException e) {
            err.println("evogames: " + e.getMessage());
            return e instanceof UncheckedIOException ? 1 : 2;
        }
    }

    /** Progress for a log: a line at the start, at the end, and every few seconds between. */
    private static final class Lines implements Listener {
        private static final long INTERVAL = TimeUnit.SECONDS.toNanos(10);

        private final PrintStream err;
        private long due = System.nanoTime();
        private long shown = -1;

        Lines(PrintStream err) {
            this.err = err;
        }

        @Override
        public void progress(Progress progress) {
            boolean ended = progress.done() == progress.total();
            if (ended ? shown != progress.done() : System.nanoTime() - due >= 0) {
                due = System.nanoTime() + INTERVAL;
                shown = progress.done();
                err.println("evogames: " + progress.done() + " of " + progress.total() + " runs"
                        + progress.timeLeft()
                                .filter(left -> !ended)
                                .map(left -> ", " + left.toSeconds() + " s left")
                                .orElse(""));
            }
        }

        @Override
        public void warning(String message) {
            err.println("evogames: warning: " + message);
        }
    }
}
