package org.evogames.examples.source.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.evogames.core.experiment.internal.folder.ResultsFolder;

/**
 * The folder of compiled models. Whoever can write in it can make this user run code, so it is used only if it is the
 * user's own, is closed to all others, and lies in no results folder, which may have come from someone else.
 */
final class CacheFolder {
    private static final Set<PosixFilePermission> PRIVATE = PosixFilePermissions.fromString("rwx------");

    private CacheFolder() {}

    /** The folder, made if need be; empty if there is none that is safe. */
    static Optional<Path> find() {
        try {
            Optional<Path> base = Stream.of(
                            variable("XDG_CACHE_HOME"),
                            variable("LOCALAPPDATA"),
                            variable("HOME").resolve(".cache"),
                            Path.of(System.getProperty("user.home", ""), ".cache"))
                    .filter(Path::isAbsolute)
                    .findFirst();
            return base.isEmpty() ? base : under(base.get());
        } catch (InvalidPathException unnameable) {
            return Optional.empty();
        }
    }

    static Optional<Path> under(Path base) {
        Path folder = base.resolve("evogames").resolve("models");
        try {
            if (isInResults(folder)) {
                return Optional.empty();
            }
            if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                // Windows closes a user's folder of application data to other users.
                return Optional.of(Files.createDirectories(folder));
            }
            Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(PRIVATE));
            return isPrivate(folder) && isPrivate(folder.resolve("..").normalize())
                    ? Optional.of(folder)
                    : Optional.empty();
        } catch (IOException unusable) {
            return Optional.empty();
        }
    }

    private static Path variable(String name) {
        return Path.of(Objects.requireNonNullElse(System.getenv(name), ""));
    }

    private static boolean isInResults(Path folder) throws IOException {
        Path existing = Stream.iterate(folder, Objects::nonNull, Path::getParent)
                .filter(Files::exists)
                .findFirst()
                .orElse(folder);
        return Stream.iterate(existing.toRealPath(), Objects::nonNull, Path::getParent)
                .anyMatch(above -> Files.exists(above.resolve(ResultsFolder.MANIFEST))
                        && Files.exists(above.resolve(ResultsFolder.JOURNAL)));
    }

    /** A user of a container may have no name to look up, so the owner is compared with that of a new file. */
    private static boolean isPrivate(Path folder) throws IOException {
        PosixFileAttributes found = Files.readAttributes(folder, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (!found.isDirectory() || !found.permissions().equals(PRIVATE)) {
            return false;
        }
        Path probe = Files.createTempFile(folder, "owner", "");
        try {
            return Files.getOwner(probe).equals(found.owner());
        } finally {
            Files.delete(probe);
        }
    }
}
