package org.evogames.examples.cli.internal.commands;

import java.util.concurrent.Callable;
import org.evogames.examples.cli.internal.terminal.Terminal;
import org.evogames.examples.input.internal.WholeNumbers;
import org.evogames.examples.theory.internal.FixationAnswer;
import org.evogames.learning.Fixation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code evogames fixation}. */
@Command(
        name = "fixation",
        sortOptions = false,
        description = {
            "Give the probability that one mutant takes over a population, and the time that it takes.",
            "It is exact in a well-mixed population and on a network of up to 16 agents, and else simulated."
                    + " NAME=A,B sweeps a value."
        },
        footer = "%nExample: evogames fixation game 'payoffs=[[-0.5 2] [0 0]]' agents=100 protocol=fermi --mutant 1"
                + " --resident 2")
final class FixationCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    TheoryArguments arguments = new TheoryArguments();

    @Option(
            order = 1,
            names = "--mutant",
            paramLabel = "I",
            required = true,
            description = "The mutant's strategy, by its number from 1 or by its name.")
    String mutant = "";

    @Option(order = 2, names = "--resident", paramLabel = "J", required = true, description = "Everyone else's.")
    String resident = "";

    @Option(
            order = 3,
            names = "--trials",
            paramLabel = "N",
            description =
                    "Simulate so many trials, even where the answer could be exact. Default: 10000 where it cannot.")
    @Nullable
    String trials;

    @Option(
            order = 4,
            names = "--steps",
            paramLabel = "N",
            description = "Leave a trial undecided after so many steps. Default: far more than drift takes.")
    @Nullable
    String steps;

    @Option(order = 5, names = "--seed", paramLabel = "S", description = "Fixes every trial. Default: 1.")
    String seed = "1";

    @Option(order = 6, names = "--threads", paramLabel = "N", description = "Default: all cores.")
    @Nullable
    String threads;

    FixationCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        String trialSettings = "trials=" + trials + " steps=" + steps + " seed=" + seed;
        return arguments.answer(
                terminal,
                (answer, points) ->
                        new FixationAnswer(answer, mutant, resident, this::configured, trialSettings).give(points));
    }

    private Fixation configured(Fixation question) {
        Fixation set = question.seed(WholeNumbers.parse("seed", seed));
        set = trials == null ? set : set.trials(WholeNumbers.parse("trials", trials));
        set = steps == null ? set : set.steps(WholeNumbers.parse("steps", steps));
        return threads == null ? set : set.threads(WholeNumbers.parseInt("threads", threads));
    }
}
