package org.evogames.core.experiment.internal.folder;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.evogames.core.experiment.RunResult;
import org.evogames.core.experiment.Summary;
import org.evogames.core.experiment.internal.agents.CsvCells;
import org.evogames.core.experiment.internal.agents.RecordedTable;
import org.evogames.core.experiment.internal.journal.StoredRun;
import org.evogames.core.experiment.internal.plan.Plan;
import org.evogames.core.experiment.internal.statistics.RunningSummary;
import org.evogames.core.internal.Json;
import org.evogames.core.internal.Replacement;

/** Writes the CSV files of a results folder, streaming them from the journal. */
final class CsvTables {
    static final String RUNS = "runs.csv";
    static final String SERIES = "series.csv";
    static final String SUMMARY = "summary.csv";
    static final String FAILURES = "failures.csv";

    private static final List<String> OWN_COLUMNS = List.of(
            "replicate", "seed", "steps", "status", "step", "cause", "metric", "n", "mean", "sd", "ci_low", "ci_high");

    private interface PointWriter {
        void write(Writer out, int index, String opening) throws IOException;
    }

    private final StoredResults results;
    private final Plan plan;

    CsvTables(StoredResults results) {
        this.results = results;
        this.plan = results.plan();
    }

    /** The content of each table that these results have, by its file's name. */
    Map<String, Replacement.Content> files() {
        Set<RunResult.Status> ends = EnumSet.noneOf(RunResult.Status.class);
        IntStream.range(0, plan.size())
                .forEach(index -> results.runs(index)
                        .forEach(run -> ends.add(run.outcome().status())));
        boolean lengthsDiffer = plan.settings().until() != null || ends.contains(RunResult.Status.FINISHED);
        Map<String, Replacement.Content> files = new LinkedHashMap<>();
        files.put(RUNS, table("replicate,seed,steps,status", plan.metrics(), this::runs));
        files.put(
                SUMMARY,
                table(
                        "metric,n,mean,sd,ci_low,ci_high",
                        List.of(),
                        (out, index, opening) -> summary(out, index, opening, lengthsDiffer)));
        if (plan.settings().every() > 0) {
            files.put(SERIES, table("replicate,step", plan.metrics(), this::series));
        }
        if (ends.contains(RunResult.Status.FAILED)) {
            files.put(FAILURES, table("replicate,seed,steps,cause", List.of(), this::failures));
        }
        for (String name : plan.settings().tables().names()) {
            files.put(name + ".csv", out -> recorded(name).writeTo(out));
        }
        return files;
    }

    /** The table of agents or of links. Finding its columns takes a pass over the journal. */
    private Replacement.Content recorded(String name) {
        RecordedTable table =
                new RecordedTable(name, IntStream.range(0, plan.size()).boxed().flatMap(results::runs));
        return table("replicate,step", table.columns(), (out, index, opening) -> {
            for (Iterator<StoredRun> runs = results.runs(index).iterator(); runs.hasNext(); ) {
                table.write(runs.next(), opening, out);
            }
        });
    }

    private Replacement.Content table(String columns, List<String> values, PointWriter rows) {
        List<String> swept = plan.swept().stream()
                .map(name -> OWN_COLUMNS.contains(name) || plan.metrics().contains(name) || values.contains(name)
                        ? name + "_parameter"
                        : name)
                .toList();
        return out -> {
            out.write(CsvCells.opening(swept) + columns + (values.isEmpty() ? "" : ",") + String.join(",", values)
                    + "\n");
            for (int index = 0; index < plan.size(); index++) {
                rows.write(
                        out, index, CsvCells.opening(plan.point(index).values().subList(0, swept.size())));
            }
        };
    }

    private void runs(Writer out, int index, String opening) throws IOException {
        int[] columns = columns(index);
        for (Iterator<StoredRun> runs = results.runs(index).iterator(); runs.hasNext(); ) {
            StoredRun run = runs.next();
            StoredRun.Outcome end = run.outcome();

            out.write(opening + run.replicate() + "," + end.seed() + "," + end.steps() + "," + Json.word(end.status()));
            endRow(out, columns, end.values());
        }
    }

    private void series(Writer out, int index, String opening) throws IOException {
        int[] columns = columns(index);
        for (Iterator<StoredRun> runs = results.runs(index).iterator(); runs.hasNext(); ) {
            StoredRun run = runs.next();
            for (Iterator<StoredRun.Row> rows = run.series().iterator(); rows.hasNext(); ) {
                StoredRun.Row row = rows.next();
                out.write(opening + run.replicate() + "," + row.step());
                endRow(out, columns, row.values());
            }
        }
    }

    private void summary(Writer out, int index, String opening, boolean lengthsDiffer) throws IOException {
        List<String> own = plan.point(index).metrics();
        List<String> metrics = new ArrayList<>(own);
        if (lengthsDiffer) {
            metrics.add(StoredRun.STEPS);
        }
        List<RunningSummary> summaries =
                metrics.stream().map(results::emptySummary).toList();
        results.runs(index).forEachOrdered(run -> {
            for (int m = 0; m < metrics.size(); m++) {
                summaries.get(m).add(run.value(metrics.get(m), m < own.size() ? m : -1));
            }
        });
        for (int m = 0; m < metrics.size(); m++) {
            Summary s = summaries.get(m).summary();
            out.write(opening + metrics.get(m) + "," + s.n());
            endRow(out, new int[] {0, 1, 2, 3}, new double[] {s.mean(), s.sd(), s.ciLow(), s.ciHigh()});
        }
    }

    private void failures(Writer out, int index, String opening) throws IOException {
        for (Iterator<StoredRun> runs =
                        results.runs(index).filter(StoredRun::failed).iterator();
                runs.hasNext(); ) {
            StoredRun run = runs.next();
            StoredRun.Outcome end = run.outcome();
            out.write(opening + run.replicate() + "," + end.seed() + "," + end.steps() + ","
                    + CsvCells.text(end.cause()) + "\n");
        }
    }

    /** Where each metric of the experiment stands among those of one point, or -1. */
    private int[] columns(int index) {
        return plan.metrics().stream()
                .mapToInt(plan.point(index).metrics()::indexOf)
                .toArray();
    }

    private static void endRow(Writer out, int[] columns, double[] values) throws IOException {
        for (int column : columns) {
            out.write(',');
            out.write(column < 0 || column >= values.length ? "" : CsvCells.number(values[column]));
        }
        out.write('\n');
    }
}
