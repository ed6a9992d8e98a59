package org.evogames.examples.cli.internal.commands;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.evogames.core.InvalidInputException;
import org.evogames.examples.cli.internal.terminal.ExitStatus;
import org.evogames.examples.cli.internal.terminal.Terminal;
import org.evogames.examples.explorer.internal.live.OfferedModel;
import org.evogames.examples.explorer.internal.live.RunLoop;
import org.evogames.examples.source.internal.ModelFile;

/** Brings each save of a model's file to the explorer, and says on the page and in the terminal if it is refused. */
final class SavedEdits {
    /** An editor may empty or remove a file for a moment as it saves. */
    private static final long SETTLING_MILLIS = 100;

    private final List<ModelFile> files;
    private final RunLoop loop;
    private final Terminal terminal;

    SavedEdits(Collection<ModelFile> files, RunLoop loop, Terminal terminal) {
        this.files = List.copyOf(files);
        this.loop = loop;
        this.terminal = terminal;
    }

    /** Takes up whatever was saved since the last call. */
    void takeUp() throws InterruptedException {
        for (ModelFile file : files) {
            if (file.hasChanged()) {
                Thread.sleep(SETTLING_MILLIS);
                takeUp(file);
                terminal.err().flush();
            }
        }
    }

    private void takeUp(ModelFile file) {
        String name = file.path().toString();
        try {
            if (loop.reload(OfferedModel.inFile(name, file.load(terminal::warn)))) {
                terminal.err().println("Took up " + Terminal.oneLine(name));
            }
        } catch (RuntimeException failure) {
            if (failure.getCause() instanceof TimeoutException) {
                terminal.warn(name + " waits for the present step to end: if it never does, start the explorer again");
                return;
            }
            ExitStatus.report(terminal, failure);
            loop.showRefusedSave(
                    name,
                    failure instanceof InvalidInputException
                            ? String.valueOf(failure.getMessage())
                            : failure.toString());
        }
    }
}
