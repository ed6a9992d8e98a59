package org.evogames.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A new user's folder, which holds only the packaged jar, and the programs that are started in it. */
final class EmptyFolder {
    /** Debian's own, which is the one that has Debian's pandas. */
    static final String PYTHON = "/usr/bin/python3";

    private final Path scratch;
    private final Path folder;

    EmptyFolder(Path scratch) throws IOException {
        this.scratch = scratch;
        folder = Files.createDirectory(scratch.resolve("my first model"));
        Files.copy(Cli.root().resolve("examples/target/evogames.jar"), folder.resolve("evogames.jar"));
    }

    Path resolve(String name) {
        return folder.resolve(name);
    }

    /** Starts a program, whose standard output is then {@link #printed}. */
    Process start(String... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(scratch.resolve("out").toFile())
                .redirectError(scratch.resolve("err").toFile());
        builder.environment().put("XDG_CACHE_HOME", scratch.resolve("cache").toString());
        return builder.start();
    }

    /** Runs a program, which must succeed, and returns what it printed. */
    String run(String... command) throws IOException, InterruptedException {
        int status = start(command).waitFor();
        assertThat(status)
                .as("%s: %s", List.of(command), Files.readString(scratch.resolve("err")))
                .isZero();
        return printed();
    }

    String printed() {
        try {
            return Files.readString(scratch.resolve("out"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
