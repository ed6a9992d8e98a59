package org.evogames.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.evogames.core.experiment.Results;
import org.evogames.core.random.Generator;
import org.evogames.core.random.RandomSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, ended from outside. */
@Tag("slow")
class InterruptionTest {
    private static final String SWEEP =
            "run walk drift=0..0.3:0.1 --runs 500 --steps 20 --every 2 --threads 2 --no-report";
    private static final int KILLS = 20;
    private static Map<String, String> expected;

    @TempDir
    Path scratch;

    @BeforeAll
    static void runUndisturbed(@TempDir Path folder) throws IOException {
        Cli.run(SWEEP, "--out", folder).succeeded();
        expected = Cli.tables(folder);
    }

    @Test
    void twentyKillsAtRandomMomentsChangeNoByte() throws Exception {
        Path out = scratch.resolve("out");
        RandomSource random = Generator.LFSR113.source(1);
        long keptAfterSlowRuns = 0;
        for (int kill = 1; kill <= KILLS; kill++) {
            // The first are slowed so as to die among the runs; the last hurry on, to die while the tables are written.
            boolean slow = kill <= KILLS - 4;
            Process process = start(slow ? 20 : 0, "--out", out);
            try {
                for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                    awaitChange(out, process);
                }
                // Those changes can all come before the first result, so every fourth kill waits for some.
                for (long before = journalBytes(out.toFile());
                        slow && kill % 4 == 0 && process.isAlive() && journalBytes(out.toFile()) < before + 100; ) {
                    Thread.sleep(3);
                }
                Thread.sleep(random.nextInt(30));
                assertThat(process.isAlive() || !slow)
                        .as("alive at kill " + kill)
                        .isTrue();
            } finally {
                process.destroyForcibly().waitFor();
            }
            if (kill == KILLS - 4) {
                keptAfterSlowRuns = Results.read(out).runs().count();
            }
        }
        assertThat(keptAfterSlowRuns).isBetween(1L, 1999L);
        Cli.run(SWEEP, "--out", out).succeeded();
        assertThat(Cli.tables(out)).isEqualTo(expected);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java cannot send it a signal that it may handle")
    void aSignalStopsItCleanlyAndTheSameCommandResumesInTheDefaultFolder() throws Exception {
        Path results = scratch.resolve("results");
        Process process = start(20);
        try {
            while (process.isAlive() && journalBytes(results.toFile()) < 1000) {
                awaitChange(results, process);
            }
            Path folder = results.toFile().listFiles()[0].toPath();
            Cli.run(SWEEP, "--out", folder).refused("is being written");
        } finally {
            process.destroy();
        }
        assertThat(process.waitFor()).isOne();
        assertThat(scratch.resolve("log"))
                .content()
                .contains("the same command resumes")
                .doesNotContain("\tat ");

        assertThat(start(0).waitFor()).isZero();
        assertThat(scratch.resolve("log")).content().contains("runs are in the folder already");
        assertThat(results.toFile().listFiles()).hasSize(1);
        assertThat(Cli.tables(results.toFile().listFiles()[0].toPath())).isEqualTo(expected);
    }

    private Process start(int pauseMillis, Object... more) throws IOException {
        List<String> options = List.of("-D" + Walk.PAUSE + "=" + pauseMillis);
        return Cli.start(
                Cli.thisJdk(), options, Main.class, Cli.arguments(SWEEP, more), scratch, scratch.resolve("log"));
    }

    private static void awaitChange(Path folder, Process process) throws InterruptedException {
        long before = state(folder.toFile());
        while (process.isAlive() && state(folder.toFile()) == before) {
            Thread.sleep(3);
        }
    }

    /** Changes whenever a file comes, goes or is written. {@link File} does not throw if one vanishes meanwhile. */
    private static long state(File file) {
        long state = file.length() + file.lastModified();
        for (File child : children(file)) {
            state += state(child);
        }
        return state;
    }

    private static long journalBytes(File file) {
        long bytes = file.getName().endsWith(".bin") ? file.length() : 0;
        for (File child : children(file)) {
            bytes += journalBytes(child);
        }
        return bytes;
    }

    private static File[] children(File file) {
        File[] children = file.listFiles();
        return children == null ? new File[0] : children;
    }
}
