package org.evogames.core.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.evogames.core.AgentMetrics;
import org.evogames.core.Model;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every way of making an experiment's runs gives the same tables of agents and links, and unlike runs never mix. */
class RecordedSameBytesTest {
    private final Herds herds = new Herds();
    private final Experiment unrecorded = Experiment.of(herds)
            .sweep("marks", List.of(0, 2))
            .runs(6)
            .every(2)
            .threads(1)
            .listener(Folders.SILENT);
    private final Experiment recorded = unrecorded.recordAgents().recordLinks().recordEvery(2);
    private Map<String, String> expected = Map.of();

    @TempDir
    Path dir;

    private Path out() {
        return dir.resolve("out");
    }

    @BeforeEach
    void runItPlainly() {
        recorded.run(dir.resolve("whole"));
        expected = Folders.results(dir.resolve("whole"));
        assertThat(expected.get("agents.csv")).hasLineCount(1 + 2 * 6 * 4 * 5);
        herds.steps.set(0);
    }

    @Test
    void extendedByRunsAndPointsOnSeveralThreads() {
        Experiment.of(herds)
                .sweep("marks", List.of(2))
                .runs(2)
                .every(2)
                .recordAgents()
                .recordLinks()
                .recordEvery(2)
                .listener(Folders.SILENT)
                .run(out());
        recorded.threads(3).run(out());
        assertThat(Folders.results(out())).isEqualTo(expected);
    }

    @Test
    void cancelledInTheMiddleOfARunAndResumed() {
        Cancellation cancellation = new Cancellation();
        herds.onStep = count -> {
            if (count == 20) {
                cancellation.cancel();
            }
        };
        assertThatThrownBy(() -> recorded.cancellation(cancellation).run(out()))
                .isInstanceOf(CancellationException.class);
        recorded.run(out());
        assertThat(Folders.results(out())).isEqualTo(expected);
    }

    @Test
    void resumedFromAJournalThatWasCutAnywhere() throws IOException {
        byte[] journal = Files.readAllBytes(dir.resolve("whole/journal/0.bin"));
        for (int eighths = 1; eighths < 8; eighths++) {
            Path folder = Folders.copy(dir.resolve("whole"), dir.resolve("cut" + eighths));
            Files.write(folder.resolve("journal/0.bin"), Arrays.copyOf(journal, journal.length * eighths / 8));
            Files.delete(folder.resolve("agents.csv"));
            recorded.run(folder);
            assertThat(Folders.results(folder)).isEqualTo(expected);
        }
    }

    @Test
    void shardedAndMerged() {
        List<Path> shards = IntStream.rangeClosed(1, 3)
                .mapToObj(index -> dir.resolve("shard" + index))
                .toList();
        shards.forEach(shard -> recorded.shard(shards.indexOf(shard) + 1, 3).run(shard));
        Results.merge(shards, out());
        assertThat(Folders.results(out())).isEqualTo(expected);
    }

    @Test
    void onAClusterThatLosesPartsOfItsTasks() {
        Random random = new Random(1);
        recorded.on(new Cluster() {
                    @Override
                    public int slots() {
                        return 2;
                    }

                    @Override
                    public Future<byte[]> submit(byte[] task) {
                        return CompletableFuture.completedFuture(Cluster.perform(task, () -> random.nextInt(40) == 0));
                    }
                })
                .run(out());
        assertThat(Folders.results(out())).isEqualTo(expected);
    }

    @Test
    void repeatedFromItsManifest() {
        Experiment.repeat(Manifest.read(dir.resolve("whole")), herds)
                .listener(Folders.SILENT)
                .run(out());
        assertThat(Folders.results(out())).isEqualTo(expected);
    }

    @Test
    void onlyAgentsOverTimeMustKeepTheirIdentitiesAndOtherRecordsChangeNoResult() {
        Results overTime = Results.read(dir.resolve("whole"));
        assertThat(overTime.at("marks", 0).values("form")).containsOnly(2);
        assertThat(overTime.manifest().keepsIdentities()).isTrue();
        assertThat(expected.get("manifest.json")).contains("\"format\": 3", "\"keeps_identities\": true");

        unrecorded.run(dir.resolve("bare"));
        assertThat(dir.resolve("bare/manifest.json")).content().contains("\"format\": 1");
        Map<String, String> bare = Folders.results(dir.resolve("bare"));
        bare.remove("manifest.json");
        assertThat(unrecorded.recordAgents().run(dir.resolve("a")).manifest().keepsIdentities())
                .isFalse();
        unrecorded.recordLinks().recordEvery(1).run(dir.resolve("b"));
        assertThat(Folders.results(dir.resolve("a"))).containsAllEntriesOf(bare);
        assertThat(Folders.results(dir.resolve("b"))).containsAllEntriesOf(bare);
    }

    @Test
    void aFolderTakesNoRunsThatWereRecordedOrPlayedOtherwise() {
        Path whole = dir.resolve("whole");
        Folders.refused(dir, () -> unrecorded.run(whole), "record=agents,links, not none");
        Folders.refused(dir, () -> recorded.recordEvery(3).run(whole), "record_every=2, not 3");
        Folders.refused(dir, () -> recorded.plain().run(whole), "plain=false, not true");

        Results plain = unrecorded.plain().shard(1, 2).run(dir.resolve("plain"));
        assertThat(plain.at("marks", 0).values("form")).containsOnly(1);
        assertThat(Manifest.read(dir.resolve("plain")).isPlain()).isTrue();
        unrecorded.shard(2, 2).run(dir.resolve("fast"));
        Folders.refused(dir, () -> Results.merge(List.of(dir.resolve("plain"), dir.resolve("fast")), out()), "plain=");
    }

    @Test
    void aModelUnderOtherMetricsIsStillStartedFromATableAndRecorded() throws IOException {
        Path file = Files.writeString(dir.resolve("start.csv"), "agent,mass\n0,0\n1,4\n");
        Model<Herds.Herd> model =
                herds.new Grazing(new double[2], 0, 0).withMetrics(List.of(AgentMetrics.gini("mass")));
        Results results = Experiment.of(model)
                .set("agents_file", file)
                .plain()
                .recordAgents()
                .recordEvery(1)
                .steps(0)
                .listener(Folders.SILENT)
                .run(out());
        assertThat(results.values("gini_mass")).containsExactly(0.5);
        assertThat(out().resolve("agents.csv")).hasContent("replicate,step,agent,mass\n0,0,0,0\n0,0,1,4");
    }

    @Test
    void oneRunAndStepOfARecordedTableStartsAnother() throws IOException {
        List<String> rows = expected.get("agents.csv")
                .lines()
                .filter(line -> line.startsWith("marks") || line.startsWith("0,3,4,"))
                .toList();
        Path file = Files.write(dir.resolve("start.csv"), rows);
        Experiment started = Experiment.of(herds)
                .sweep("agents_file", List.of("none", file))
                .steps(0)
                .listener(Folders.SILENT);
        Results results = started.run(out());
        assertThat(results.at("agents_file", file).values("first"))
                .containsExactly(Double.parseDouble(rows.get(1).replaceAll(".*,", "")));
        assertThat(results.manifest().warnings()).isEmpty();
        assertThat(results.manifest().files()).containsOnlyKeys(file.toString());
        assertThat(results.at("agents_file", "none").runs().map(RunResult::seed))
                .isEqualTo(
                        Experiment.of(herds).run().runs().map(RunResult::seed).toList());

        Files.writeString(file, Files.readString(file) + "\n");
        Folders.refused(dir, () -> started.run(out()), "another version of " + file);
        Folders.refused(
                dir, () -> Experiment.of(new Walks()).set("agents_file", file).run(), "agents_file", "startingFrom");
    }
}
