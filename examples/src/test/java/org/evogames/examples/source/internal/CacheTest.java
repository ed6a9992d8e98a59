package org.evogames.examples.source.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evogames.core.internal.CompiledModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
    @TempDir
    Path dir;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theFolderIsMadePrivateAndIsNotUsedOnceOthersCanWriteInIt() throws IOException {
        Path folder = CacheFolder.under(dir).orElseThrow();
        assertThat(Files.getPosixFilePermissions(folder)).isEqualTo(PosixFilePermissions.fromString("rwx------"));

        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwx---"));
        assertThat(CacheFolder.under(dir)).isEmpty();
    }

    @Test
    void thereIsNoCacheInAResultsFolder() throws IOException {
        Files.createFile(dir.resolve("manifest.json"));
        Files.createDirectory(dir.resolve("journal"));

        assertThat(CacheFolder.under(dir.resolve("cache"))).isEmpty();
        assertThat(dir.resolve("cache")).doesNotExist();
    }

    @Test
    void anEntryLastsUntilItsSourceItsFolderOrALibraryChangesOrItIsDamaged() throws IOException {
        Path source = Files.writeString(dir.resolve("A.java"), "1");
        Path library = Files.writeString(dir.resolve("library.jar"), "1");
        List<Change> changes = List.of(
                () -> Files.writeString(source, "2"),
                () -> Files.createFile(dir.resolve("List.java")),
                () -> Files.writeString(library, "22"),
                this::damageTheEntry);
        for (Change change : changes) {
            SourceStamps stamps = new SourceStamps();
            stamps.list(dir);
            Map<String, String> sources = Map.of("A.java", stamps.read(source, warning -> {}));
            ClassPath libraries = new ClassPath(List.of(library));
            new CompilationCache(source, libraries).keep(CompiledModel.from("A.java", sources, Map.of()), stamps);
            assertThat(new CompilationCache(source, libraries).find(new SourceStamps()))
                    .isPresent();

            change.make();
            assertThat(new CompilationCache(source, libraries).find(new SourceStamps()))
                    .isEmpty();
        }
    }

    private void damageTheEntry() throws IOException {
        try (Stream<Path> entries = Files.list(CacheFolder.find().orElseThrow())) {
            for (Path entry : entries.toList()) {
                String text = Files.readString(entry);
                if (text.contains(dir.getFileName().toString())) {
                    Files.writeString(entry, text.replace("\"main\":\"A", "\"main\":\"B"));
                }
            }
        }
    }

    private interface Change {
        void make() throws IOException;
    }
}
