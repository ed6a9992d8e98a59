package org.evogames.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.evogames.core.ModelFamily;
import org.evogames.core.experiment.Experiment;
import org.evogames.core.experiment.Results;
import org.evogames.examples.input.ExperimentFiles;
import org.evogames.examples.source.internal.Gallery;
import org.evogames.examples.source.internal.NewModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The documented {@code spark-submit} line, with the packaged jar and a user's own, on real processes. */
class StandaloneIT {
    @TempDir
    Path dir;

    @Test
    @Timeout(300)
    void killingAnExecutorInMidSweepChangesNoByte() throws Exception {
        Path gate = Files.createDirectory(dir.resolve("gate"));
        Path out = dir.resolve("spark");
        Path file = Files.writeString(dir.resolve("walk.toml"), """
                model = "walk"
                runs = 200
                steps = 25
                every = 10
                seed = 7
                [sweep]
                drift = [0, 1, 2, 3]
                """);
        try (Standalone cluster = new Standalone(dir.resolve("home"), Map.of(UsersFamily.GATE, gate.toString()))) {
            Process driver = cluster.submit(
                    "--master",
                    cluster.start(),
                    "--executor-memory",
                    "512m",
                    "--conf",
                    "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1",
                    "--jars",
                    usersJar().toString(),
                    System.getProperty("evogames.spark.jar"),
                    file.toString(),
                    out.toString());
            long executor = cluster.await(() -> reached(gate).stream().findFirst());
            cluster.await(() -> Results.read(out).runs().findAny());
            assertThat(Results.read(out).runs().count()).isBetween(1L, 799L);
            cluster.kill(executor);
            cluster.await(
                    () -> reached(gate).stream().filter(pid -> pid != executor).findFirst());
            Files.createFile(gate.resolve("open"));
            assertThat(driver.waitFor()).as(cluster.log("driver")).isZero();
            assertThat(cluster.log("driver")).contains("Lost executor", "800 of 800 runs");
        }
        Experiment.of(new UsersFamily())
                .sweep("drift", List.of(0, 1, 2, 3))
                .runs(200)
                .steps(25)
                .every(10)
                .seed(7)
                .threads(1)
                .run(dir.resolve("local"));
        Folders.assertSame(out, dir.resolve("local"));
    }

    @Test
    @Timeout(300)
    void executorsRunAModelInAFileThatOnlyTheDriverCompiles() throws Exception {
        Path source = NewModel.write(dir.resolve("Ants"), Gallery.named(Gallery.STARTER));
        Path file = Files.writeString(dir.resolve("ants.toml"), "model = \"ants\"\nruns = 40\nevery = 50\n");
        try (Standalone cluster = new Standalone(dir.resolve("home"), Map.of())) {
            Process driver = cluster.submit(
                    "--master",
                    cluster.start(),
                    "--executor-memory",
                    "512m",
                    System.getProperty("evogames.spark.jar"),
                    file.toString(),
                    dir.resolve("spark").toString(),
                    "--with",
                    source.toString());
            assertThat(driver.waitFor()).as(cluster.log("driver")).isZero();
        }
        ExperimentFiles.read(file, List.of(source)).threads(1).run(dir.resolve("local"));
        Folders.assertSame(dir.resolve("spark"), dir.resolve("local"));
    }

    /** The processes that have come to the gate. */
    private static List<Long> reached(Path gate) throws IOException {
        try (Stream<Path> marks = Files.list(gate)) {
            return marks.map(mark -> Long.valueOf(mark.getFileName().toString().replace("reached-", "")))
                    .toList();
        }
    }

    private Path usersJar() throws IOException {
        Path jar = dir.resolve("walk.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Class<?> type : List.of(UsersFamily.class, UsersFamily.Walk.class)) {
                String name = type.getName().replace('.', '/') + ".class";
                out.putNextEntry(new JarEntry(name));
                try (InputStream in = type.getResourceAsStream("/" + name)) {
                    in.transferTo(out);
                }
            }
            out.putNextEntry(new JarEntry("META-INF/services/" + ModelFamily.class.getName()));
            out.write(UsersFamily.class.getName().getBytes(UTF_8));
        }
        return jar;
    }
}
