package org.evogames.core.experiment.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.evogames.core.experiment.internal.plan.Plan;
import org.evogames.core.experiment.internal.plan.Sources;
import org.evogames.core.internal.OwnFiles;
import org.evogames.core.internal.Replacement;
import org.evogames.core.internal.ReportFile;

/** Writes the files beside a journal, for the holder of the folder's lock. */
final class FolderWriter {
    private interface Change {
        void make() throws IOException;
    }

    private final Path folder;
    private final OwnFiles files;

    FolderWriter(Path folder, Consumer<String> warnings) {
        this.folder = folder;
        this.files = OwnFiles.inLocked(folder, warnings);
    }

    /** The content of each file that is made from the journal, by name. */
    static Map<String, Replacement.Content> filesOf(StoredResults results) {
        Map<String, Replacement.Content> contents = new CsvTables(results).files();
        contents.put(RecordingFile.FILE, out -> RecordingFile.write(results, out));
        return contents;
    }

    /** Recognises the files that no list of hashes names, as in a folder of 0.1.0, by making them again. */
    void claimFilesOf(StoredResults held) {
        Map<String, Replacement.Content> contents = held.plan().isComplete() ? filesOf(held) : new HashMap<>();
        contents.put(ResultsFolder.MANIFEST, out -> ManifestWriter.write(held.plan(), out));
        contents.forEach((name, content) -> change(name, () -> files.claim(name, content)));
    }

    /** The content of the copy of each source file, by its path in the folder. */
    static Map<String, Replacement.Content> copiesOf(Map<String, String> sources) {
        Map<String, Replacement.Content> copies = new TreeMap<>();
        sources.forEach((name, text) -> copies.put(Sources.FOLDER + "/" + name, out -> out.write(text)));
        return copies;
    }

    void begin(Plan plan, Map<String, String> sources) {
        describe(plan);
        copiesOf(sources).forEach(this::write);
        change(
                ResultsFolder.JOURNAL,
                () -> InputLocations.note(folder, plan.subject().files().keySet()));
    }

    void finish(StoredResults results) {
        change("report.html", () -> ReportFile.remove(folder, files));
        Map<String, Replacement.Content> contents = filesOf(results);
        contents.forEach(this::write);
        if (!contents.containsKey(CsvTables.FAILURES)) {
            change(CsvTables.FAILURES, () -> files.remove(CsvTables.FAILURES));
        }
        describe(results.plan());
    }

    void write(String name, Replacement.Content content) {
        change(name, () -> {
            if (name.contains("/")) {
                Files.createDirectories(folder.resolve(name).resolveSibling(""));
            }
            files.write(name, content);
        });
    }

    private void describe(Plan plan) {
        write(ResultsFolder.MANIFEST, out -> ManifestWriter.write(plan, out));
    }

    private void change(String name, Change change) {
        try {
            change.make();
        } catch (IOException e) {
            throw Replacement.cannotWrite(folder.resolve(name), e);
        }
    }
}
