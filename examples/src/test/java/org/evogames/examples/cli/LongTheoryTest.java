package org.evogames.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands of the theory keep the points that they finish, and refuse what the heap cannot hold. */
@Tag("slow")
class LongTheoryTest {
    private static final String SIMULATED =
            "fixation game agents=20 topology=ring selection=0..2:1 --mutant 1 --resident 2 --trials 200";

    @TempDir
    Path dir;

    /** Runs a sweep whose table cannot be written, so that it fails after its last point. Returns the file of its points. */
    private static Path failAtTheEnd(String command, Path folder) throws IOException {
        List<Path> tables = Stream.of("fixation.csv", "rare-mutations.csv", "rest-points.csv")
                .map(folder::resolve)
                .toList();
        for (Path table : tables) {
            Files.createDirectories(table.resolve("in-the-way"));
        }
        assertThat(Cli.run(command, "--out", folder).err()).contains("cannot write");
        for (Path table : tables) {
            Files.delete(table.resolve("in-the-way"));
            Files.delete(table);
        }
        return kept(folder).get(0);
    }

    private static List<Path> kept(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().startsWith("finished-points"))
                    .toList();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SIMULATED,
                "fixation game agents=2000 selection=0,1,50 --mutant 1 --resident 2",
                "chain game agents=30 selection=0..2:1 --rare-mutations",
                "dynamic game protocol=logit selection=1..3:1"
            })
    void aSweepThatWasKilledWhileWritingItsLastPointGoesOnFromThere(String command) throws IOException {
        Path folder = dir.resolve("results");
        String printed = Cli.run(command, "--out", folder).succeeded().out();
        Map<String, String> tables = Cli.tables(folder);
        String page = Files.readString(folder.resolve("report.html"));
        Files.move(folder, dir.resolve("uninterrupted"));

        Path points = failAtTheEnd(command, folder);
        String text = Files.readString(points);
        Files.writeString(points, text.substring(0, text.length() - 9));
        Cli resumed = Cli.run(command, "--out", folder).succeeded();
        assertThat(resumed.err()).contains("2 of 3 points are finished");
        assertThat(resumed.out()).isEqualTo(printed);
        assertThat(Cli.tables(folder)).isEqualTo(tables);
        assertThat(Files.readString(folder.resolve("report.html")).equals(page))
                .as("the same page")
                .isTrue();
        assertThat(kept(folder)).isEmpty();
    }

    @Test
    void anotherQuestionNeitherUsesNorRemovesThosePoints() throws IOException {
        Path points = failAtTheEnd(SIMULATED, dir);
        for (String other : List.of(
                SIMULATED + " --seed 2",
                SIMULATED.replace("agents=20", "agents=21"),
                SIMULATED.replace("--mutant 1 --resident 2", "--mutant 2 --resident 1"))) {
            assertThat(Cli.run(other, "--out", dir).succeeded().err()).doesNotContain("Resuming");
        }
        assertThat(kept(dir)).containsExactly(points);
        assertThat(Cli.run(SIMULATED + " --threads 1", "--out", dir).succeeded().err())
                .contains("3 of 3 points");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fixation game agents=1e8 topology=ring --mutant 1 --resident 2|a run needs about",
                "fixation game agents=1e6 --mutant 1 --resident 2|the exact chain needs about",
                "dynamic game --intervals 1000000|without --csv needs about"
            })
    void whatTheHeapCannotHoldIsRefused(String command, String refusal) throws Exception {
        Path log = dir.resolve("log");
        Process process = Cli.start(Cli.thisJdk(), List.of("-Xmx64m"), Main.class, Cli.arguments(command), dir, log);
        assertThat(process.waitFor()).isEqualTo(2);
        assertThat(Files.readString(log)).contains(refusal, "-Xmx");
    }
}
