package org.evogames.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.evogames.core.experiment.Cancellation;
import org.evogames.core.experiment.Experiment;
import org.evogames.examples.input.ExperimentFiles;
import org.evogames.examples.source.internal.Gallery;
import org.evogames.examples.source.internal.NewModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class LocalModeIT {
    @TempDir
    Path dir;

    @Test
    void aUsersFamilyGivesTheBytesOfOneThreadEvenAfterACancelledExperiment() {
        Experiment walk = Experiment.of(new UsersFamily());
        Experiment sweep =
                walk.sweep("drift", List.of(0, 1, 2)).steps(25).every(10).runsUntilNarrow("x", 2, 1000);
        try (SparkCluster spark = SparkCluster.start("local[2]")) {
            // Endless runs would hold both slots for good, unless cancelling reaches them.
            Cancellation cancellation = new Cancellation();
            int[] reports = {0};
            Experiment endless = walk.steps(Long.MAX_VALUE)
                    .runs(4)
                    .cancellation(cancellation)
                    .listener(progress -> {
                        if (++reports[0] > 20) {
                            cancellation.cancel();
                        }
                    });
            assertThatThrownBy(endless.on(spark)::run).isInstanceOf(CancellationException.class);
            assertThat(sweep.on(spark).run(dir.resolve("spark")).runs()).hasSizeGreaterThan(200);
        }
        sweep.threads(1).run(dir.resolve("local"));
        Folders.assertSame(dir.resolve("spark"), dir.resolve("local"));
    }

    @Test
    void theMainClassRunsABuiltInModelsFileInLocalModeByDefault() throws IOException {
        Path file =
                Files.writeString(dir.resolve("cobweb.toml"), "model = \"cobweb\"\nruns = 6\nsteps = 20\nevery = 5\n");
        assertThat(main(0, file.toString(), dir.resolve("spark").toString())).contains("6 of 6 runs", "Results: ");
        ExperimentFiles.read(file).run(dir.resolve("local"));
        Folders.assertSame(dir.resolve("spark"), dir.resolve("local"));
    }

    @Test
    void aModelInAFileRunsOnlyIfTheCommandNamesIt() throws IOException {
        Path source = NewModel.write(dir.resolve("Ants"), Gallery.named(Gallery.STARTER));
        Path file = Files.writeString(dir.resolve("ants.toml"), "model = \"ants\"\nruns = 6\nevery = 50\n");
        String out = dir.resolve("spark").toString();

        assertThat(main(2, file.toString(), out)).contains("--with " + source);
        assertThat(main(0, file.toString(), out, "--with", source.toString())).contains("6 of 6 runs");
        ExperimentFiles.read(source).runs(6).every(50).run(dir.resolve("local"));
        Folders.assertSame(dir.resolve("spark"), dir.resolve("local"));
    }

    @Test
    void badArgumentsGetOneMessageAndStatus2() throws IOException {
        Path file = Files.writeString(dir.resolve("typo.toml"), "model = \"cobweb\"\nrnus = 6\n");
        assertThat(main(2)).startsWith("Usage:");
        assertThat(main(2, file.toString(), dir.resolve("out").toString()))
                .hasLineCount(1)
                .contains("'runs'");
        assertThat(dir.resolve("out")).doesNotExist();
    }

    private static String main(int status, String... arguments) {
        var bytes = new ByteArrayOutputStream();
        PrintStream both = new PrintStream(bytes, true, UTF_8);
        assertThat(Main.execute(arguments, both, both))
                .as(bytes.toString(UTF_8))
                .isEqualTo(status);
        return bytes.toString(UTF_8);
    }
}
