package org.evogames.examples.theory.internal;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import org.evogames.core.internal.HeapLimit;
import org.evogames.core.internal.OwnFiles;
import org.evogames.core.internal.ReportFile;
import org.evogames.examples.cli.internal.terminal.TaskProgress;
import org.evogames.examples.cli.internal.terminal.Terminal;
import org.evogames.examples.cli.internal.terminal.TextTable;
import org.evogames.examples.input.internal.Fingerprint;
import org.evogames.examples.pictures.internal.JsonTrees;
import org.evogames.examples.pictures.internal.PictureAssets;
import org.evogames.examples.report.internal.ReportWriter;
import org.evogames.learning.PopulationModel;
import org.jspecify.annotations.Nullable;

/** Where a command's answer goes as it is worked out: to the terminal as text or CSV, and to a folder with a page. */
public final class Answer {
    private static final int MOST_ROWS_ON_PAGE = 500;
    private static final int MOST_WARNINGS = 20;
    private static final int BYTES_PER_CELL = 56;

    private final Terminal terminal;
    private final TaskProgress progress;
    private final boolean csv;
    private final @Nullable Path folder;
    private final List<String> sentences = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<JsonObject> tables = new ArrayList<>();
    private final List<JsonObject> pictures = new ArrayList<>();
    private final Map<String, Table> files = new LinkedHashMap<>();
    private String title = "";
    private String subject = "";
    private @Nullable FinishedPoints finished;

    /** With {@code csv} it prints its main table alone, and with a {@code folder} it also draws. */
    public Answer(Terminal terminal, boolean csv, @Nullable Path folder) {
        this.terminal = terminal;
        this.progress = new TaskProgress(terminal);
        this.csv = csv;
        this.folder = folder;
    }

    ObjDoubleConsumer<String> progress() {
        return progress;
    }

    /**
     * Solves each point in turn. A sweep into a folder keeps its answers there until the tables are written, and takes up
     * those that the same command left.
     *
     * @param question all that an answer depends on besides its point
     * @param type the class of an answer, which must be made of numbers, texts, arrays and records
     * @param solver is given a point's model, and where to report its progress
     * @param remarks is given each answer in turn, whether it is new or was kept
     */
    <T> List<T> solveEach(
            Points points,
            String question,
            Class<T> type,
            BiFunction<TheoryModel, ObjDoubleConsumer<String>, T> solver,
            Consumer<T> remarks) {
        int count = points.all().size();
        Map<Integer, T> earlier = Map.of();
        if (folder != null && count > 1) {
            Fingerprint command = new Fingerprint()
                    .code(PopulationModel.class)
                    .add(points.fingerprint().get())
                    .add(question);
            finished = new FinishedPoints(folder.resolve("finished-points-" + command + ".txt"));
            earlier = finished.read(type);
        }
        if (!earlier.isEmpty()) {
            terminal.err()
                    .println("Resuming: " + earlier.size() + " of " + count + " points are finished in " + folder);
            terminal.err().flush();
        }
        List<T> answers = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            TheoryModel subject = TheoryModel.of(points.all().get(i), this::warn);
            String place = count == 1 ? "" : ", for point " + (i + 1) + " of " + count;
            T answer = earlier.get(i);
            if (answer == null) {
                answer = solver.apply(subject, (task, share) -> progress.accept(task + place, share));
                if (finished != null) {
                    finished.add(i, answer);
                }
            }
            remarks.accept(answer);
            answers.add(answer);
        }
        return answers;
    }

    /** Whether the same command would take up points that this one has finished. */
    public boolean canResume() {
        return finished != null && Files.exists(finished.file());
    }

    /** Whether anything but the main table is wanted. */
    boolean wantsAll() {
        return !csv || folder != null;
    }

    /** Warns, once for each message. */
    public void warn(String warning) {
        if (warnings.size() < MOST_WARNINGS && warnings.add(warning)) {
            progress.clear();
            terminal.warn(warning);
        }
    }

    void heading(String kind, String model) {
        title = kind;
        subject = model;
        print(kind + " of " + model);
    }

    /** The heading for one model, and what was read from its files. */
    void heading(String kind, TheoryModel model) {
        heading(kind, model.point().toString());
        model.inputs().forEach(input -> say("Read " + input + "."));
    }

    void say(String sentence) {
        sentences.add(sentence);
        print(sentence);
    }

    /** Says at once why long work lies ahead. Beside CSV it goes with the progress, if the work does prove long. */
    void announce(String sentence) {
        say(sentence);
        terminal.out().flush();
        if (csv) {
            progress.precedeWith(sentence);
        }
    }

    private void print(String line) {
        if (!csv) {
            progress.clear();
            terminal.out().println(line);
        }
    }

    /** Refuses a table whose text, which is held whole while its columns are lined up, does not fit in the heap. */
    void requireRoomToShow(long rows, int columns) {
        if (!csv) {
            HeapLimit.require("a table of " + rows + " rows without --csv", rows * (columns + 1) * BYTES_PER_CELL);
        }
    }

    /** Shows a table to people. */
    void show(Table table) {
        if (!csv) {
            print("");
            print(table.title());
            TextTable text = table.headings().isEmpty() ? new TextTable() : new TextTable().add(table.headings());
            table.texts().forEachOrdered(text::add);
            text.print(terminal.out(), "  ");
            terminal.out().flush();
        }
        if (folder != null) {
            List<List<String>> rows = table.texts().limit(MOST_ROWS_ON_PAGE + 1).toList();
            tables.add(JsonTrees.object(
                    "title", table.title(),
                    "head", table.headings(),
                    "rows", rows.subList(0, Math.min(MOST_ROWS_ON_PAGE, rows.size())),
                    "cut", rows.size() > MOST_ROWS_ON_PAGE));
        }
    }

    /** Keeps a table for the folder. */
    void keep(String name, Table table) {
        files.put(name + ".csv", table);
    }

    /** Keeps the table that {@code --csv} prints. */
    void keepMain(String name, Table table) {
        keep(name, table);
        if (csv) {
            progress.clear();
            try {
                table.writeCsv(terminal.out());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Works out pictures, if there is a page for them. */
    void draw(Supplier<List<JsonObject>> drawing) {
        if (folder != null) {
            pictures.addAll(drawing.get());
        }
    }

    /** Takes the line of progress off the screen. */
    public void clearProgress() {
        progress.clear();
    }

    /** Writes the folder, if one was asked for. Its page shows {@code command}. */
    public void write(String command) {
        if (folder == null) {
            return;
        }
        try {
            Files.createDirectories(folder);
            for (Map.Entry<String, Table> file : files.entrySet()) {
                var unused = OwnFiles.in(folder, terminal::warn).write(file.getKey(), file.getValue()::writeCsv);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write in " + folder + ": " + e.getMessage(), e);
        }
        JsonObject data = JsonTrees.object("title", title, "subject", subject, "command", command);
        JsonTrees.put(data, "sentences", sentences, "warnings", warnings, "pictures", pictures, "tables", tables);
        String html = PictureAssets.text(ReportWriter.class, "page.html")
                .formatted(
                        PictureAssets.style(ReportWriter.class, "report")
                                + PictureAssets.text(Answer.class, "theory.css"),
                        JsonTrees.text(data),
                        PictureAssets.chartLibrary(),
                        PictureAssets.scriptOnTop(Answer.class, List.of("portrait", "curves", "invasion", "theory")));
        Path page = ReportFile.write(folder, html, terminal::warn);
        if (finished != null) {
            finished.delete();
        }
        (csv ? terminal.err() : terminal.out()).println((csv ? "" : "\n") + "Pictures: " + page);
    }
}
