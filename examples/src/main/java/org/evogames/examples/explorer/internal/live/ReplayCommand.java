package org.evogames.examples.explorer.internal.live;

import java.util.ArrayList;
import java.util.List;
import org.evogames.core.random.Generator;
import org.evogames.examples.pictures.internal.ShellCommand;

/** How to make again the run that is being watched, up to its number of steps, which the caller adds. */
final class ReplayCommand {
    private ReplayCommand() {}

    static String forShell(String model, Choice choice, Generator generator, long seed) {
        List<String> words = new ArrayList<>(List.of("./evogames", "run", model));
        words.addAll(choice.assignments());
        if (!generator.equals(Generator.LFSR113)) {
            words.addAll(List.of("--generator", generator.name()));
        }
        if (choice.plain()) {
            words.add("--plain");
        }
        words.addAll(List.of("--replay", Long.toString(seed)));
        return ShellCommand.of(words);
    }

    /** For a model that only its own program knows. */
    static String inJava(Choice choice, long seed) {
        StringBuilder code = new StringBuilder(
                choice.family().parameters().isEmpty() ? "Experiment.of(model)" : "Experiment.of(family)");
        for (String assignment : choice.assignments()) {
            String[] parts =
                    assignment.replace("\\", "\\\\").replace("\"", "\\\"").split("=", 2);
            code.append(".set(\"")
                    .append(parts[0])
                    .append("\", \"")
                    .append(parts[1])
                    .append("\")");
        }
        return code + ".replay(Map.of(), " + seed + "L)";
    }
}
