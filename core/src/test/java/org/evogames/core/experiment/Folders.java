package org.evogames.core.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.evogames.core.InvalidInputException;

/** What the tests of results folders share. */
final class Folders {
    static final Listener SILENT = hearing(message -> {});

    private Folders() {}

    /** 6 points of 20 runs, with a series, early stops, failures and metrics that differ between points. */
    static Experiment sweep(Walks walks) {
        return Experiment.of(walks)
                .set("risk", 0.01)
                .sweep("square", List.of(false, true))
                .sweep("drift", List.of(-0.5, 0, 0.5))
                .runs(20)
                .steps(20)
                .until("x>=8")
                .every(6)
                .seed(42)
                .threads(1)
                .listener(SILENT);
    }

    static Listener hearing(Consumer<String> warnings) {
        return new Listener() {
            @Override
            public void progress(Progress progress) {}

            @Override
            public void notice(String message) {}

            @Override
            public void warning(String message) {
                warnings.accept(message);
            }
        };
    }

    /** Every file outside the journal. */
    static Map<String, String> results(Path folder) {
        Map<String, String> files = everything(folder);
        files.keySet().removeIf(name -> name.startsWith("journal"));
        return files;
    }

    static Map<String, String> tables(Path folder) {
        Map<String, String> files = everything(folder);
        files.keySet().removeIf(name -> !name.endsWith(".csv"));
        return files;
    }

    static Map<String, String> everything(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            Map<String, String> files = new TreeMap<>();
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(folder.relativize(file).toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
            return files;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A copy of a folder that version 0.1.0 wrote. Never write those again. */
    static Path ofVersion010(String name, Path into) throws IOException {
        return copy(Path.of("src/test/resources/written-by-0.1.0", name), into.resolve(name));
    }

    /** As {@code cp -r from/* to/} does. */
    static Path copy(Path from, Path to) throws IOException {
        for (Map.Entry<String, String> file : everything(from).entrySet()) {
            Path target = to.resolve(file.getKey());
            Files.createDirectories(target.getParent());
            Files.writeString(target, file.getValue(), StandardCharsets.ISO_8859_1);
        }
        return to;
    }

    static void edit(Path file, String from, String to) throws IOException {
        assertThat(Files.readString(file)).contains(from);
        Files.writeString(file, Files.readString(file).replace(from, to));
    }

    /** Holds an action to a refusal of one line, with these parts, that changes nothing under {@code dir}. */
    static void refused(Path dir, ThrowingCallable action, String... parts) {
        Map<String, String> before = everything(dir);
        assertThatThrownBy(action)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(parts)
                .hasMessageNotContaining("\n");
        assertThat(everything(dir)).isEqualTo(before);
    }
}
