package org.evogames.examples.cli.internal.terminal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.evogames.core.experiment.Results;
import org.evogames.core.experiment.RunResult;
import org.evogames.core.experiment.Summary;
import org.evogames.examples.replicate.internal.Rounding;

/** The final values of an experiment, as a table. */
public final class SummaryTable {
    private static final int MOST_ROWS = 200;
    private static final int DIGITS = 6;

    private SummaryTable() {}

    public static void print(Results results, Terminal terminal) {
        List<String> heading = new ArrayList<>(List.of("metric"));
        heading.addAll(results.manifest().swept());
        heading.addAll(List.of("n", "mean", "sd", "ci_low", "ci_high"));
        TextTable table = new TextTable().add(heading);
        boolean lengthsDiffer = results.manifest().until().isPresent()
                || results.runs().anyMatch(run -> run.status() == RunResult.Status.FINISHED);
        List<String> metrics = new ArrayList<>(lengthsDiffer ? List.of("steps") : List.of());
        metrics.addAll(results.metrics());
        List<Results> points = results.points();
        int shown = Math.min(points.size(), Math.max(1, MOST_ROWS / Math.max(1, metrics.size())));
        boolean agreed = false;
        // Metric by metric, so that the values to be compared stand next to each other.
        for (String metric : metrics) {
            for (Results point : points.subList(0, shown)) {
                Summary summary = point.summary(metric);
                agreed |= summary.sd() == 0;
                if (summary.n() > 0) {
                    table.add(row(point, metric, summary));
                }
            }
        }
        PrintWriter out = terminal.out();
        table.print(out, "");
        if (shown < points.size()) {
            out.println("... and " + (points.size() - shown) + " more points in summary.csv");
        }
        if (agreed) {
            out.println();
            out.println(
                    "Where sd is 0 all runs agreed, and the interval cannot allow for a rare large outcome that none had.");
        }
        warnOfRunsCutShort(results, terminal);
    }

    /** Warns of runs that ended without meeting the stop condition, whose steps would otherwise pass for hitting times. */
    public static void warnOfRunsCutShort(Results results, Terminal terminal) {
        results.manifest().until().ifPresent(condition -> warnOfRunsCutShort(results, condition, terminal));
    }

    private static List<String> row(Results point, String metric, Summary summary) {
        List<String> cells = new ArrayList<>(List.of(metric));
        cells.addAll(point.point().values());
        cells.add(Long.toString(summary.n()));
        for (double value : new double[] {summary.mean(), summary.sd(), summary.ciLow(), summary.ciHigh()}) {
            cells.add(Rounding.brief(value, DIGITS));
        }
        return cells;
    }

    private static void warnOfRunsCutShort(Results results, String condition, Terminal terminal) {
        long cut = results.runs()
                .filter(run -> run.status() == RunResult.Status.OK)
                .count();
        if (cut > 0) {
            terminal.warn(cut + " of " + results.runs().count() + " runs had not met " + condition + " after "
                    + results.manifest().steps() + " steps: --steps raises that limit");
        }
        long ended = results.runs()
                .filter(run -> run.status() == RunResult.Status.FINISHED)
                .count();
        if (ended > 0) {
            terminal.warn(ended + " of " + results.runs().count() + " runs were absorbed without meeting " + condition
                    + ": their status is 'finished', and their steps count in the summary");
        }
    }
}
