package org.evogames.examples.cli.internal.commands;

import org.evogames.examples.cli.internal.terminal.Terminal;
import org.evogames.examples.cli.internal.terminal.TextTable;
import org.evogames.examples.input.internal.KnownModels;
import org.evogames.examples.input.internal.ModelFamilies;
import org.evogames.examples.source.internal.Gallery;
import org.evogames.examples.studies.internal.Studies;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code evogames list}. */
@Command(
        name = "list",
        description = "Name the models, your own on the class path included, the gallery and the studies.")
final class ListCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    WithFiles with = new WithFiles();

    ListCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        KnownModels known = new KnownModels(with.files);
        ModelFamilies models = known.registered();
        models.problems().forEach(terminal::warn);
        TextTable families = new TextTable();
        known.files().values().forEach(family -> families.add(family.name(), family.description()));
        models.families().forEach(family -> families.add(family.name(), family.description()));
        terminal.out().println("Models, for 'run' and 'describe':");
        families.print(terminal.out(), "  ");

        TextTable gallery = new TextTable();
        Gallery.all().forEach(example -> gallery.add(example.name(), example.summary()));
        terminal.out().println();
        terminal.out().println("The gallery of models in one file, for 'new NAME --from':");
        gallery.print(terminal.out(), "  ");

        TextTable studies = new TextTable();
        Studies.all().forEach(study -> studies.add(study.name(), study.defaultRuns() + " runs", study.description()));
        terminal.out().println();
        terminal.out().println("Studies, for 'replicate':");
        studies.print(terminal.out(), "  ");
    }
}
