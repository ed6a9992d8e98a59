package org.evogames.examples.cli.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import org.evogames.core.InvalidInputException;
import org.evogames.core.experiment.internal.folder.ResultsFolder;
import org.evogames.examples.cli.internal.terminal.Terminal;
import org.evogames.examples.input.internal.Request;
import org.evogames.examples.input.internal.Setting;
import org.evogames.examples.pictures.internal.ShellCommand;
import org.evogames.examples.replicate.internal.ComparisonFile;
import org.evogames.examples.theory.internal.Answer;
import org.evogames.examples.theory.internal.Points;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code dynamic}, {@code chain} and {@code fixation} share: a model, and where the answer goes. */
final class TheoryArguments {
    @Mixin
    ModelArguments model = new ModelArguments();

    @Option(order = 20, names = "--csv", description = "Print only the main table, as CSV with all digits.")
    boolean csv;

    @Option(
            order = 21,
            names = "--out",
            paramLabel = "DIR",
            description = "Also write the tables as CSV, and a page of pictures, into this folder.")
    @Nullable
    String out;

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    /** Has {@code work} answer for the points that were asked for, and returns the exit status. */
    int answer(Terminal terminal, BiConsumer<Answer, Points> work) {
        Request request = model.request();
        Path folder = null;
        if (out != null) {
            request.put(Setting.OUT, out);
            folder = request.out().orElseThrow();
            OutputFolders.requireWithout(folder, ResultsFolder.MANIFEST, ComparisonFile.NAME);
        }
        Answer answer = new Answer(terminal, csv, folder);
        try {
            request.warnings().forEach(answer::warn);
            work.accept(answer, Points.of(request));
        } catch (InvalidInputException refusal) {
            throw request.explain(refusal);
        } catch (CancellationException stopped) {
            throw answer.canResume()
                    ? new CancellationException(
                            stopped.getMessage() + "; the finished points are kept, so repeat the command to go on")
                    : stopped;
        } finally {
            answer.clearProgress();
        }
        answer.write(commandLine());
        return 0;
    }

    private String commandLine() {
        List<String> words = new ArrayList<>(List.of("./evogames"));
        if (command != null) {
            words.addAll(command.root().commandLine().getParseResult().originalArgs());
        }
        return ShellCommand.of(words);
    }
}
