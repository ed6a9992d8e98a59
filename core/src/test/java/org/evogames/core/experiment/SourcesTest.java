package org.evogames.core.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.evogames.core.Model;
import org.evogames.core.ModelFamily;
import org.evogames.core.Point;
import org.evogames.core.Run;
import org.evogames.core.internal.CompiledModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A results folder keeps the source of a model that was compiled from a file, and takes no runs of other code. */
class SourcesTest {
    /** The SHA-256 of "abc", from FIPS 180-2. */
    private static final String ABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    @TempDir
    Path dir;

    public static final class Ants implements ModelFamily {
        @Override
        public String name() {
            return "ants";
        }

        @Override
        public Model<?> build(Point point) {
            return Model.<Run>of(streams -> () -> {}, List.of());
        }
    }

    /** The family as if it had been compiled from a main file and a helper with this text. */
    private static ModelFamily compiled(String helper) throws IOException, ReflectiveOperationException {
        try (InputStream bytes = Objects.requireNonNull(Ants.class.getResourceAsStream("SourcesTest$Ants.class"))) {
            return CompiledModel.from(
                            "Worker.java",
                            Map.of("Worker.java", "abc", "Nest/Trail.java", helper),
                            Map.of(Ants.class.getName(), bytes.readAllBytes()))
                    .load(Ants.class.getName())
                    .asSubclass(ModelFamily.class)
                    .getConstructor()
                    .newInstance();
        }
    }

    @Test
    void theFolderHasACopyAndRefusesAnEditedModel() throws Exception {
        ModelFamily edited = compiled("new");
        Experiment.of(compiled("old é")).run(dir);
        Manifest manifest = Manifest.read(dir);
        assertThat(manifest.sources().keySet()).containsExactly("Worker.java", "Nest/Trail.java");
        assertThat(manifest.sources()).containsEntry("Worker.java", ABC);
        assertThat(Files.readString(dir.resolve("source/Nest/Trail.java"))).isEqualTo("old é");

        Folders.refused(dir, () -> Experiment.of(edited).run(dir), "another version of Nest/Trail.java");
        Folders.refused(dir, () -> Experiment.of(edited).runs(2).run(dir), "another version of Nest/Trail.java");
        Folders.refused(dir, () -> Experiment.of(new Ants()).run(dir), "compiled from Worker.java");
        Folders.refused(dir, () -> Experiment.repeat(manifest, edited).run(), "Nest/Trail.java has changed");

        Files.delete(dir.resolve("source/Worker.java"));
        Experiment.of(compiled("old é")).run(dir);
        assertThat(dir.resolve("source/Worker.java")).hasContent("abc");
    }

    @Test
    void shardsMergeOnlyWithThoseOfTheSameSourceAndHandItOn() throws Exception {
        Experiment old = Experiment.of(compiled("old")).runs(4);
        old.run(dir.resolve("whole"));
        old.shard(1, 2).run(dir.resolve("1"));
        old.shard(2, 2).run(dir.resolve("2"));
        Experiment.of(compiled("new")).runs(4).shard(2, 2).run(dir.resolve("edited"));
        Path out = dir.resolve("out");
        Folders.refused(dir, () -> Results.merge(List.of(dir.resolve("1"), dir.resolve("edited")), out), "Trail.java");

        Files.writeString(dir.resolve("1/source/Worker.java"), "tampered");
        Results.merge(List.of(dir.resolve("1"), dir.resolve("2")), out);
        assertThat(Folders.results(out)).isEqualTo(Folders.results(dir.resolve("whole")));
    }

    @Test
    void aManifestCannotNameAFileOutsideItsFolder() throws Exception {
        Experiment.of(compiled("old")).run(dir);
        Folders.edit(dir.resolve("manifest.json"), "Nest/Trail.java", "../../Trail.java");
        Folders.refused(dir, () -> Results.read(dir), "relative path");
    }
}
