package org.evogames.examples.cli.internal.commands;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.evogames.core.InvalidInputException;
import org.evogames.core.Model;
import org.evogames.core.ModelFamily;
import org.evogames.core.Parameter;
import org.evogames.core.Point;
import org.evogames.core.experiment.Manifest;
import org.evogames.core.internal.Decimals;
import org.evogames.core.internal.point.FamilyParameters;
import org.evogames.examples.cli.internal.terminal.Terminal;
import org.evogames.examples.cli.internal.terminal.TextTable;
import org.evogames.examples.input.internal.Request;
import org.evogames.examples.input.internal.Setting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code evogames describe}. */
@Command(
        name = "describe",
        description =
                "Show a model's parameters, defaults and metrics, and how its runs are played; or the values that a file comes to.")
final class DescribeCommand implements Runnable {
    private static final int LONGEST_VALUE = 1_000;

    private static final int MOST_PLANNED_POINTS = 50;

    private final Terminal terminal;

    @Mixin
    ModelArguments arguments = new ModelArguments();

    @Option(names = "--plain", description = "Describe it as 'run --plain' would play it.")
    boolean plain;

    DescribeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Request request = arguments.request();
        if (plain) {
            request.put(Setting.PLAIN, "true");
        }
        ModelFamily family = request.family();
        Manifest plan;
        try {
            plan = request.experiment().plan();
        } catch (InvalidInputException refusal) {
            if (!areDefaults(request) || makesAModel(request.fixedPoint())) {
                throw request.explain(refusal);
            }
            // Its defaults make no model, as when it needs a file. Its user still has to learn its parameters.
            printParameters(request, request.fixedPoint().values(), List.of());
            printMetrics("known once the values make a model: " + refusal.getMessage());
            terminal.out().println(length(family, family.defaultSteps()) + ".");
            return;
        }
        request.warnings().forEach(terminal::warn);
        plan.warnings().forEach(terminal::warn);
        printParameters(request, plan.parameters(), plan.unused());
        if (!plan.inputs().isEmpty()) {
            terminal.out().println();
            plan.inputs().forEach(input -> terminal.out().println("Read " + Terminal.oneLine(input)));
        }
        printMetrics(String.join(", ", plan.metrics()));
        TextTable.paragraph(terminal.out(), "", length(family, plan.steps()) + settings(plan));
        printPlans(request, plan);
    }

    /** Prints how runs are played, and for a sweep each other way in which its first points are. */
    private void printPlans(Request request, Manifest manifest) {
        List<Point> points = request.firstPoints(MOST_PLANNED_POINTS);
        Map<List<String>, Point> plans = new LinkedHashMap<>();
        for (Point point : points) {
            Model<?> model = manifest.isPlain() ? point.model().plain() : point.model();
            plans.putIfAbsent((manifest.keepsIdentities() ? model.keepingIdentities() : model).plan(), point);
        }
        plans.remove(List.<String>of());
        plans.forEach((lines, point) -> {
            String where = request.swept().stream()
                    .map(name -> " " + name + "=" + point.values().getOrDefault(name, "none"))
                    .collect(Collectors.joining());
            terminal.out().println();
            TextTable.paragraph(terminal.out(), "", where.isEmpty() ? "Plan:" : "Plan, as at" + where + ":");
            lines.forEach(line -> TextTable.paragraph(terminal.out(), "  ", line));
        });
    }

    private static boolean areDefaults(Request request) {
        return request.swept().isEmpty() && request.fixedPoint().changes().isEmpty();
    }

    private static boolean makesAModel(Point point) {
        try {
            point.model();
            return true;
        } catch (InvalidInputException refusal) {
            return false;
        }
    }

    private void printParameters(Request request, Map<String, String> values, List<String> unused) {
        ModelFamily family = request.family();
        PrintWriter out = terminal.out();
        TextTable.paragraph(
                out, "", family.name() + (family.description().isEmpty() ? "" : ": " + family.description()));
        TextTable table = new TextTable();
        for (Parameter<?> parameter : FamilyParameters.of(family)) {
            String name = parameter.name();
            if (parameter.equals(FamilyParameters.AGENTS_FILE)
                    && !values.containsKey(name)
                    && !request.swept().contains(name)) {
                continue;
            }
            String value = request.swept().contains(name) ? "(swept)" : values.getOrDefault(name, "(varies)");
            String shown = value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "..." : value;
            table.add(name + "=" + shown, (unused.contains(name) ? "* " : "") + meaning(parameter));
        }
        out.println();
        out.println(areDefaults(request) ? "Parameters, with their defaults:" : "Parameters:");
        table.print(out, "  ");
        if (!unused.isEmpty()) {
            out.println("  * Not used, or settled by the other values.");
        }
    }

    private void printMetrics(String metrics) {
        terminal.out().println();
        terminal.out().println("Metrics:");
        TextTable.paragraph(terminal.out(), "  ", metrics);
        terminal.out().println();
    }

    private static String length(ModelFamily family, long steps) {
        return (steps == family.defaultSteps() ? "By default a run " : "A run ")
                + (steps == Long.MAX_VALUE
                        ? "goes on until it is finished"
                        : "has " + steps + (steps == 1 ? " step" : " steps"));
    }

    /** The rest of the sentence on a run's length, and one on the runs if they are not just one from the first seed. */
    private static String settings(Manifest plan) {
        String stop =
                plan.until().map(condition -> ", or stops at " + condition).orElse("") + ".";
        String runs = plan.runsUntilNarrow()
                .map(aim -> "Runs are added, up to " + aim.maxRuns() + ", until the interval of " + aim.metric()
                        + " is at most " + Decimals.format(aim.width()) + " wide")
                .orElse(plan.runs() == 1 ? "There is 1 run" : "There are " + plan.runs() + " runs");
        return plan.runs() == 1
                        && plan.seed() == 1
                        && plan.swept().isEmpty()
                        && plan.runsUntilNarrow().isEmpty()
                ? stop
                : stop + " " + runs + (plan.swept().isEmpty() ? "" : " at each point") + ", from seed " + plan.seed()
                        + ".";
    }

    /** The description gives a number's range, which says more than its type does. */
    private static String meaning(Parameter<?> parameter) {
        String text = parameter.description();
        if (text.isEmpty()) {
            return parameter.allowed();
        }
        boolean isNumber = parameter.kind() == Parameter.Kind.NUMBER || parameter.kind() == Parameter.Kind.INTEGER;
        return isNumber ? text : text + " (" + parameter.allowed() + ")";
    }
}
