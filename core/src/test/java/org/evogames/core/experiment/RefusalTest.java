package org.evogames.core.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.evogames.core.Metric;
import org.evogames.core.Model;
import org.evogames.core.Point;
import org.evogames.core.Run;
import org.evogames.core.random.Generator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is refused is refused in one line that says why, and changes no file. */
class RefusalTest {
    private final Walks walks = new Walks();
    private final Experiment base =
            Experiment.of(walks).sweep("drift", List.of(0, 1)).runs(3);

    @TempDir
    Path dir;

    @Test
    void badDescriptions() {
        refused(() -> base.runs(0), "runs=0");
        refused(() -> base.until("x=>1"), "until=x=>1");
        refused(() -> base.shard(0, 3), "shard=0/3");
        refused(() -> base.sweep("sd", List.of()), "at least one value");
        refused(() -> Experiment.range(0, 1, -0.1), "step=-0.1");
        refused(() -> base.until("y>1").run(dir), "unknown metric 'y'");
        refused(() -> base.set("drif", 1).run(dir), "the nearest is 'drift'");
        refused(() -> base.sweep("sd", List.of("0.1", "1e-1")).run(dir), "one point twice: walks sd=0.1");
        refused(() -> base.run().at("drift", 2), "drift=2");
        Model<Run> clashing = Model.of(streams -> () -> {}, List.of(new Metric<>("seed", run -> 0)));
        refused(() -> Experiment.of(clashing).run(dir), "metric=seed");
        assertThatThrownBy(() -> base.run().summary("x")).hasMessageContaining("choose one with at(...)");
    }

    @Test
    void aSweepOfTooManyPointsAtOnce() {
        refused(() -> Experiment.range(0, 1e12, 1), "at most 100000");
        refused(() -> base.sweep("sd", Experiment.range(1, 50_001, 1)), "100002 points");
    }

    @Test
    void aFolderOfAnotherExperiment() {
        base.run(dir);
        refused(() -> base.seed(2).run(dir), "seed=1, not 2");
        refused(() -> base.steps(11).run(dir), "steps=10, not 11");
        refused(() -> base.every(1).run(dir), "every=none, not 1");
        refused(() -> base.until("x>1").run(dir), "until=none, not x>1");
        refused(() -> base.commonRandomNumbers().run(dir), "seeding=independent, not common");
        refused(() -> base.generator(Generator.MRG32K3A).run(dir), "generator=lfsr113, not mrg32k3a");
        refused(() -> base.set("sd", 2).run(dir), "sd=1, not 2");
        refused(() -> base.sweep("drift", List.of(0, 2)).run(dir), "the point {drift=1}");
        refused(() -> base.runs(2).run(dir), "runs=3, not 2");
        refused(() -> base.shard(1, 2).run(dir), "shard=1/1, not 1/2");
    }

    @Test
    void aFolderOfAnotherBareModelWithTheSameMetrics() {
        Experiment.of(Point.of(walks, Map.of()).model()).run(dir);
        Experiment.of(Point.of(walks, Map.of()).model()).runs(2).run(dir);
        refused(
                () -> Experiment.of(Point.of(walks, Map.of("sd", 2)).model())
                        .runs(2)
                        .run(dir),
                "another result");
    }

    @Test
    void aFolderOfSomeoneElsesFiles() throws IOException {
        Path runs = Files.writeString(dir.resolve("runs.csv"), "mine");
        refused(() -> base.run(dir), "runs.csv but no manifest.json");
        assertThatThrownBy(() -> base.run(dir)).hasMessageNotContaining("delete");
        refused(() -> base.run(runs), "is a file");
        refused(() -> Results.read(dir), "not a results folder");
        Files.writeString(dir.resolve("manifest.json"), "{\"name\": \"my web app\"}");
        refused(() -> base.run(dir), "lacks \"format\"");
    }

    @Test
    void aFolderThatIsBeingWritten() {
        int[] attempts = {0};
        base.listener(progress -> {
                    assertThatThrownBy(() -> base.run(dir)).hasMessageContaining("is being written");
                    attempts[0]++;
                })
                .run(dir);
        assertThat(attempts[0]).isPositive();
        assertThat(base.run(dir).runs()).hasSize(6);
    }

    @Test
    void aMergeNamesEachMissingForeignRepeatedAndUnfinishedShard() {
        base.seed(2).shard(3, 5).run(dir.resolve("other"));
        base.shard(1, 5).run(dir.resolve("a"));
        base.shard(1, 5).run(dir.resolve("b"));
        Experiment cancelled = base.shard(2, 5).listener(progress -> {
            throw new CancellationException();
        });
        assertThatThrownBy(() -> cancelled.run(dir.resolve("c"))).isInstanceOf(CancellationException.class);
        List<Path> shards = List.of("other", "a", "b", "c", "absent").stream()
                .map(dir::resolve)
                .toList();
        refused(
                () -> Results.merge(shards, dir.resolve("out")),
                "missing shards 3/5, 4/5, 5/5",
                "other is foreign",
                "seed=2, not 1",
                "1/5 is given twice",
                "c is unfinished",
                "absent does not exist");
    }

    @Test
    void aManifestThatIsDamagedOrFromTheFuture(@TempDir Path other) throws IOException {
        base.run(dir);
        String good = Files.readString(dir.resolve("manifest.json"));
        Map.of(
                        good.replace("\"format\": 1", "\"format\": 4"),
                        "use a newer one",
                        good.replace("\"seed\"", "\"sead\""),
                        "the nearest is 'seed'",
                        good.replace("\"runs\": 3", "\"runs\": 2.5"),
                        "its \"runs\" is not of the right form",
                        good.substring(0, good.indexOf("\"model\"")),
                        "at line 5",
                        "{\"files\":" + "[".repeat(100_000),
                        "not the JSON of a manifest")
                .forEach((text, message) ->
                        refused(() -> Manifest.read(Files.writeString(other.resolve("manifest.json"), text)), message));
    }

    @Test
    void aClusterWhoseMachinesCannotBuildTheModel() {
        Cluster lacking = new Cluster() {
            @Override
            public int slots() {
                return 1;
            }

            @Override
            public Future<byte[]> submit(byte[] task) {
                return CompletableFuture.supplyAsync(() -> Cluster.perform(task, () -> false), work -> {
                    Thread machine = new Thread(work);
                    machine.setContextClassLoader(ClassLoader.getPlatformClassLoader());
                    machine.start();
                });
            }
        };
        refused(
                () -> Experiment.of(Point.of(walks, Map.of()).model())
                        .on(lacking)
                        .run(dir),
                "a public class");
        refused(base.on(lacking)::run, "on the cluster", "Walks is not on the class path");
    }

    private void refused(ThrowingCallable action, String... parts) {
        Folders.refused(dir, action, parts);
    }
}
