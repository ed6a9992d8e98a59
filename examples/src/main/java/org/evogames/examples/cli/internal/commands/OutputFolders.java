package org.evogames.examples.cli.internal.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.evogames.core.InvalidInputException;
import org.evogames.core.experiment.Manifest;
import org.evogames.core.experiment.internal.folder.ResultsFolder;
import org.evogames.core.internal.FileNames;
import org.evogames.examples.input.internal.Request;
import org.evogames.examples.input.internal.Setting;
import org.evogames.examples.replicate.internal.ComparisonFile;

/** Where results go. */
public final class OutputFolders {
    static final Path RESULTS = Path.of("results");

    private OutputFolders() {}

    /**
     * The folder that was asked for, or else one that is this request's alone. The same request finds it again, and so
     * does one that only wants more runs.
     */
    public static Path of(Request request) {
        Optional<Path> asked = request.out();
        if (asked.isPresent()) {
            return asked.get();
        }
        String name = request.family().name().replaceAll("[^\\w-]+", "_") + "-" + request.fingerprint();
        String shard = request.setting(Setting.SHARD)
                .map(text -> "-shard" + text.replace("/", "of"))
                .orElse("");
        Path folder = RESULTS.resolve(name + shard);
        boolean holdsMore = request.runs().isPresent()
                && Files.exists(folder.resolve(ResultsFolder.MANIFEST))
                && Manifest.read(folder).runs() > request.runs().getAsInt();
        return holdsMore ? RESULTS.resolve(name + "-runs" + request.runs().getAsInt() + shard) : folder;
    }

    /** Refuses a folder that holds another command's results, whose report this one's would replace. */
    static void requireWithout(Path folder, String... foreignFiles) {
        FileNames.localeFault(folder).ifPresent(fault -> {
            throw new InvalidInputException("cannot write in " + folder + ": " + fault);
        });
        for (String name : foreignFiles) {
            if (Files.exists(folder.resolve(name))) {
                throw new InvalidInputException(folder + " holds "
                        + (name.equals(ComparisonFile.NAME) ? "a replication" : "an experiment")
                        + ": choose another folder");
            }
        }
        // A finished experiment is only read.
        if (Files.exists(folder.resolve(ResultsFolder.MANIFEST))) {
            return;
        }
        Path existing = folder.toAbsolutePath();
        while (existing != null && !Files.exists(existing)) {
            existing = existing.getParent();
        }
        if (existing != null && !(Files.isDirectory(existing) && Files.isWritable(existing))) {
            throw new InvalidInputException("cannot write in " + folder + ": " + existing
                    + (Files.isDirectory(existing) ? " is read-only" : " is a file, not a folder"));
        }
    }
}
