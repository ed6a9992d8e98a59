package org.evogames.core.experiment.internal.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.evogames.core.InvalidInputException;
import org.evogames.core.experiment.internal.journal.FileLog;
import org.evogames.core.experiment.internal.journal.Journal;
import org.evogames.core.experiment.internal.plan.Differences;
import org.evogames.core.experiment.internal.plan.Plan;
import org.evogames.core.internal.Replacement;

/** A results folder. Its journal is the record; the tables and the recording are written from it once it is whole. */
public final class ResultsFolder {
    /** Where the runs that a folder lacks come from. */
    public interface Source {
        /** Whether complete results, whose plan is like the one wanted, are all that is asked for. */
        boolean isSatisfiedBy(StoredResults held);

        /** Refuses to add runs to those that are held, if they would not be of one kind. */
        void checkContinuation(StoredResults held);

        /** Adds the runs that {@code journal} lacks. */
        StoredResults complete(Journal journal);

        /** The text of the model's source files, by name. */
        Map<String, String> sourceFiles();
    }

    public static final String MANIFEST = "manifest.json";
    public static final String JOURNAL = "journal";

    private static final List<String> RESULTS =
            List.of(CsvTables.RUNS, CsvTables.SERIES, CsvTables.SUMMARY, CsvTables.FAILURES, RecordingFile.FILE);

    private final Path path;
    private List<String> lastSeen = List.of();
    private Optional<Plan> held = Optional.empty();

    public ResultsFolder(Path path) {
        this.path = path;
    }

    public StoredResults read() {
        StoredResults results = open(ManifestReader.read(path));
        long missing = results.plan().isComplete() ? results.missing() : 0;
        if (missing > 0) {
            throw new InvalidInputException(path.resolve(JOURNAL) + " has lost " + missing
                    + " runs: run the experiment into this folder again to restore them");
        }
        return results;
    }

    /** The plan of the experiment that it holds. Refuses a folder in which results would replace files of another kind. */
    public Optional<Plan> plan() {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new InvalidInputException(path + " is a file, not a folder");
        }
        List<String> now = state();
        if (!now.equals(lastSeen)) {
            held = Files.exists(path.resolve(MANIFEST)) ? Optional.of(ManifestReader.read(path)) : Optional.empty();
            lastSeen = now;
        }
        if (held.isEmpty()) {
            requireNone(Stream.concat(RESULTS.stream(), logs().map(log -> JOURNAL)));
        }
        return held;
    }

    public Path path() {
        return path;
    }

    private void requireNone(Stream<String> names) {
        names.filter(name -> Files.exists(path.resolve(name))).findFirst().ifPresent(name -> {
            throw new InvalidInputException(path + " has " + (name.startsWith("a") ? "an " : "a ") + name + " but no "
                    + MANIFEST + ", so it is not an experiment's folder: choose another");
        });
    }

    /** Makes the folder hold the whole of {@code wanted}. A refusal changes nothing, nor does one that has it already. */
    public StoredResults write(Plan wanted, Source source, Consumer<String> warnings) {
        Contents found = examine(wanted, source);
        if (found.satisfying && found.lackingFiles(source).isEmpty()) {
            return found.results;
        }
        FolderLock lock = FolderLock.on(path, warnings);
        try (lock) {
            // Another process may have come and gone in between.
            Contents contents = state().equals(lastSeen) ? found : examine(wanted, source);
            FolderWriter writer = new FolderWriter(path, warnings);
            if (contents.satisfying) {
                contents.lackingFiles(source).forEach(writer::write);
                return contents.results;
            }
            if (held.isPresent()) {
                writer.claimFilesOf(contents.results);
            }
            writer.begin(wanted, source.sourceFiles());
            StoredResults results = source.complete(contents.results.journal());
            writer.finish(results);
            return results;
        }
    }

    public InvalidInputException holdsAnother(String difference) {
        return new InvalidInputException(
                path + " holds a different experiment (" + difference + "): choose another folder");
    }

    @Override
    public String toString() {
        return path.toString();
    }

    /** What the folder holds, and whether that is all that is wanted. */
    private final class Contents {
        final StoredResults results;
        final boolean satisfying;

        Contents(StoredResults results, boolean satisfying) {
            this.results = results;
            this.satisfying = satisfying;
        }

        Map<String, Replacement.Content> lackingFiles(Source source) {
            Map<String, Replacement.Content> files = FolderWriter.filesOf(results);
            files.putAll(FolderWriter.copiesOf(source.sourceFiles()));
            files.keySet().removeIf(name -> Files.exists(path.resolve(name)));
            return files;
        }
    }

    private Contents examine(Plan wanted, Source source) {
        Plan plan = plan().orElse(wanted);
        if (held.isEmpty()) {
            requireNone(wanted.settings().tables().names().stream().map(table -> table + ".csv"));
        }
        Differences.unlessExtended(plan, wanted).ifPresent(difference -> {
            throw holdsAnother(difference);
        });
        StoredResults results = open(plan);
        boolean satisfying = plan.isComplete()
                && Differences.areAlike(plan, wanted)
                && results.missing() == 0
                && source.isSatisfiedBy(results);
        if (!satisfying) {
            source.checkContinuation(results);
        }
        return new Contents(results, satisfying);
    }

    private StoredResults open(Plan plan) {
        int count = logs().mapToInt(
                        log -> Integer.parseInt(log.toFile().getName().replace(".bin", "")) + 1)
                .max()
                .orElse(0);
        Journal journal =
                new Journal(number -> new FileLog(path.resolve(JOURNAL).resolve(number + ".bin")), count);
        JournalCheck.foreign(plan, journal).ifPresent(difference -> {
            throw new InvalidInputException(path.resolve(JOURNAL)
                    + " holds runs of a different experiment from that in " + MANIFEST + " (" + difference
                    + "): if the manifest was edited or the journal copied, undo that; or else choose another folder");
        });
        return new StoredResults(plan, journal);
    }

    /** Changes whenever a process writes the manifest or a run. */
    private List<String> state() {
        return Stream.concat(Stream.of(path.resolve(MANIFEST)), logs())
                .map(Path::toFile)
                .map(file -> file + " " + file.length() + " " + file.lastModified())
                .toList();
    }

    Stream<Path> logs() {
        if (!Files.isDirectory(path.resolve(JOURNAL))) {
            return Stream.empty();
        }
        try (Stream<Path> files = Files.list(path.resolve(JOURNAL))) {
            return files
                    .filter(file -> String.valueOf(file.getFileName()).matches("\\d{1,4}\\.bin"))
                    .sorted()
                    .toList()
                    .stream();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + path.resolve(JOURNAL) + ": " + e, e);
        }
    }
}
