package org.evogames.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every shipped experiment, and so every built-in model, against its run on one thread of this JVM. */
@Tag("slow")
class SameBytesTest {
    private static final Path EXPERIMENTS = Cli.root().resolve("experiments");
    private static Map<String, String> expected;

    @TempDir
    Path scratch;

    @BeforeAll
    static void runOnOneThread(@TempDir Path folder) throws IOException {
        Batch.run(EXPERIMENTS, folder, "1");
        expected = Cli.tables(folder);
    }

    @Test
    void everyModelShipsAnExperiment() {
        assertThat(Stream.of("coordination", "pricing", "cobweb", "institutions", "game", "culture", "norms"))
                .allMatch(model ->
                        expected.containsKey(Path.of(model, "series.csv").toString()));
    }

    @Test
    void replicatesDiffer() {
        List<String> rows = expected.get(Path.of("pricing", "runs.csv").toString())
                .lines()
                .map(row -> row.replaceFirst(".*,ok,", ""))
                .toList();
        assertThat(rows).hasSizeGreaterThan(2).doesNotHaveDuplicates();
    }

    @Test
    void fourThreadsChangeNoByte() throws IOException {
        Batch.run(EXPERIMENTS, scratch, "4");
        assertThat(Cli.tables(scratch)).isEqualTo(expected);
    }

    @Test
    void threeMergedShardsChangeNoByte() throws IOException {
        for (int shard = 1; shard <= 3; shard++) {
            Cli.run(
                            "run --runs 2 --steps 6 --every 3 --shard " + shard + "/3",
                            EXPERIMENTS.resolve("pricing.toml"),
                            "--out",
                            scratch.resolve("shard" + shard))
                    .succeeded();
        }
        Path merged = scratch.resolve("merged");
        Cli.run("merge --out", merged, scratch.resolve("shard3"), scratch.resolve("shard1"))
                .refused("2/3");
        Cli.run(
                        "merge --no-report --out",
                        merged,
                        scratch.resolve("shard3"),
                        scratch.resolve("shard1"),
                        scratch.resolve("shard2"))
                .succeeded();
        assertThat(Cli.tables(merged))
                .hasSize(3)
                .allSatisfy((name, text) -> assertThat(text)
                        .isEqualTo(expected.get(Path.of("pricing", name).toString())));
    }

    @ParameterizedTest
    @CsvSource({"de,DE,ISO-8859-15", "tr,TR,ISO-8859-9"})
    void aLocaleChangesNoByte(String language, String country, String encoding) throws Exception {
        List<String> options =
                List.of("-Duser.language=" + language, "-Duser.country=" + country, "-Dfile.encoding=" + encoding);
        assertThat(inAnotherProcess(Cli.thisJdk(), options)).isEqualTo(expected);
    }

    @Test
    void jdk17AndJdk25WriteTheSameBytes() throws Exception {
        int other = Runtime.version().feature() == 17 ? 25 : 17;
        Optional<Path> jdk = installed(other);
        assumeTrue(jdk.isPresent(), "no JDK " + other + " beside this one or in a variable named JAVA_HOME*");
        assertThat(inAnotherProcess(jdk.get(), List.of())).isEqualTo(expected);
    }

    private Map<String, String> inAnotherProcess(Path jdk, List<String> options) throws Exception {
        Path log = scratch.resolve("log");
        Path folder = scratch.resolve("out");
        Process process = Cli.start(jdk, options, Batch.class, List.of(EXPERIMENTS.toString(), "2"), folder, log);
        assertThat(process.waitFor()).as(Files.readString(log)).isZero();
        return Cli.tables(folder);
    }

    private static Optional<Path> installed(int feature) throws IOException {
        List<Path> homes = new ArrayList<>();
        System.getenv().forEach((name, value) -> {
            if (name.startsWith("JAVA_HOME")) {
                homes.add(Path.of(value));
            }
        });
        try (Stream<Path> siblings = Files.list(Cli.thisJdk().getParent())) {
            siblings.sorted().forEach(homes::add);
        }
        for (Path home : homes) {
            Path release = home.resolve("release");
            if (Files.isRegularFile(release) && Files.readString(release).contains("JAVA_VERSION=\"" + feature)) {
                return Optional.of(home);
            }
        }
        return Optional.empty();
    }
}
