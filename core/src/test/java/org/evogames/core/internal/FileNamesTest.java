package org.evogames.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.evogames.core.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FileNamesTest {
    /** Prints the text of each file, or its refusal: first as a user's path is read, and then as a program's is. */
    static final class Reading {
        private Reading() {}

        public static void main(String[] files) {
            for (int i = 0; i < files.length; i++) {
                try {
                    System.out.println(TextFiles.read(i < 3 ? FileNames.path(files[i]) : Path.of(files[i]), 9));
                } catch (InvalidInputException refusal) {
                    System.out.println(refusal.getMessage());
                }
            }
        }
    }

    private static String location(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFileThatTheLocaleCannotSpellIsRefusedWithTheLocale(@TempDir Path folder)
            throws IOException, URISyntaxException {
        // The shell makes and removes the folder, since this JVM's own locale may be unable to.
        String script = """
                top=$PWD; name=$(printf 'caf\\303\\251'); mkdir "$name"; printf read > plain; cp plain "$name"; cd "$name"
                LC_ALL=C "$@" "$top/plain" "$top/$name/plain" plain plain; cd ..; rm -r "$name"
                """;
        Process java = new ProcessBuilder(
                        "sh",
                        "-c",
                        script,
                        "sh",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        location(FileNames.class) + ":" + location(Reading.class),
                        Reading.class.getName())
                .directory(folder.toFile())
                .start();
        List<String> lines = new String(java.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1)
                .lines()
                .toList();
        assertThat(lines).hasSize(4).startsWith("read");
        assertThat(lines.get(1)).contains("its path has a letter", "LC_ALL=C,", "LC_ALL=C.UTF-8");
        assertThat(lines.subList(2, 4)).allMatch(line -> line.contains("working folder") && line.contains("LC_ALL=C,"));
    }
}
