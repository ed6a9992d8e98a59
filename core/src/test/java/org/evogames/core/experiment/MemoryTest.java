package org.evogames.core.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemoryTest {
    /** The experiment, in a process of its own. */
    static final class MillionRuns {
        private MillionRuns() {}

        public static void main(String[] arguments) {
            Experiment.of(new Walks())
                    .set("sd", 0)
                    .steps(1)
                    .runs(1_000_000)
                    .threads(2)
                    .run(Path.of(arguments[0]));
        }
    }

    /** The heap is smaller than the journal, and than runs.csv. */
    @Test
    void aMillionRunsFitInAHeapOf16Megabytes(@TempDir Path dir) throws IOException, InterruptedException {
        run(MillionRuns.class, "16m", dir);
        try (Stream<String> lines = Files.lines(dir.resolve("out/runs.csv"))) {
            assertThat(lines.count()).isEqualTo(1_000_001);
        }
    }

    /** Ten records of a million agents, in a process of its own. */
    static final class MillionAgents {
        private MillionAgents() {}

        public static void main(String[] arguments) {
            Experiment.of(new Herds())
                    .set("size", 1_000_000)
                    .steps(9)
                    .recordAgents()
                    .recordEvery(1)
                    .run(Path.of(arguments[0]));
        }
    }

    /** The heap is smaller than the journal, and than agents.csv. */
    @Test
    @Tag("slow")
    void tenRecordsOfAMillionAgentsFitInAHeapOf48Megabytes(@TempDir Path dir) throws IOException, InterruptedException {
        run(MillionAgents.class, "48m", dir);
        try (Stream<String> lines = Files.lines(dir.resolve("out/agents.csv"))) {
            assertThat(lines.count()).isEqualTo(10_000_001);
        }
    }

    private static void run(Class<?> main, String heap, Path dir) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx" + heap,
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        main.getName(),
                        dir.resolve("out").toString())
                .redirectErrorStream(true)
                .redirectOutput(dir.resolve("log").toFile())
                .start();
        assertThat(process.waitFor()).as(Files.readString(dir.resolve("log"))).isZero();
    }
}
