package org.evogames.core.experiment.internal.workers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.evogames.core.Run;
import org.evogames.core.experiment.internal.agents.CsvCells;
import org.evogames.core.experiment.internal.agents.RecordSize;
import org.evogames.core.experiment.internal.agents.RecordWriter;
import org.evogames.core.experiment.internal.folder.DiskSpace;
import org.evogames.core.experiment.internal.folder.StoredResults;
import org.evogames.core.experiment.internal.journal.Journal;
import org.evogames.core.experiment.internal.plan.Plan;
import org.evogames.core.experiment.internal.plan.Planner;
import org.evogames.core.experiment.internal.plan.RecordedTables;
import org.evogames.core.experiment.internal.plan.RunSettings;
import org.evogames.core.internal.HeapLimit;
import org.evogames.core.snapshot.AgentTable;

/**
 * How large {@code agents.csv} and {@code links.csv} will be. To find out, one run of each point is started, stepped once and
 * dropped. Refuses a model whose runs offer no table.
 */
final class ExpectedTables {
    /** The journal compresses its rows. Random digits, the worst case, shrink to about this share. */
    private static final double PACKED = 0.5;

    /** A cluster's reply is copied about so many times on its way. */
    private static final int COPIES_OF_A_REPLY = 4;

    private static final double MANY_LINKS = 1e8;

    private final RunSettings settings;
    private final RecordedTables wanted;
    private RecordSize agents = RecordSize.ZERO;
    private RecordSize links = RecordSize.ZERO;
    private double journalBytes;
    private double largestRun;
    private boolean lacksLinks;

    /** The runs that {@code journal} has already need no more room there. */
    ExpectedTables(Planner planner, Journal journal, Controls controls) {
        Plan plan = planner.plan();
        settings = plan.settings();
        wanted = settings.tables();
        StoredResults results = new StoredResults(plan, journal);
        for (int index = 0; index < plan.size(); index++) {
            controls.stopIfCancelled();
            long runs = results.owned(index, settings.runs());
            long missing = runs - results.runs(index).count();
            String opening = CsvCells.opening(
                            List.copyOf(plan.sweptValues(plan.point(index)).values()))
                    + settings.runs() / 2 + "," + (isOpenEnded() ? wanted.every() : settings.steps() / 2) + ",";
            boolean offersTable = true;
            try {
                Optional<AgentTable> table = trial(planner, index).agentTable();
                offersTable = table.isPresent();
                table.ifPresent(offered -> add(offered, runs, missing, opening.length()));
            } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError e) {
                // The real runs will fail as well, and are reported with their seeds.
            }
            if (!offersTable) {
                throw RecordWriter.noTable();
            }
        }
    }

    /** Refuses tables that the folder's disk cannot hold, or that a cluster could not send. */
    void requireRoom(Path folder, boolean onCluster) {
        DiskSpace.require(
                folder,
                agents.bytes() + links.bytes() + journalBytes,
                toString(),
                "record less, or choose a folder on another disk");
        if (onCluster) {
            HeapLimit.require("sending the records of one run from a cluster", (long) (COPIES_OF_A_REPLY * largestRun));
        }
    }

    Optional<String> warning() {
        return lacksLinks
                ? Optional.of("the model's runs offer no links, so links.csv has no rows for them")
                : Optional.empty();
    }

    /** As in "agents.csv will have about 1,000 rows (21 kB)". */
    @Override
    public String toString() {
        List<String> sizes = new ArrayList<>();
        for (String table : wanted.names()) {
            RecordSize size = table.equals(RecordedTables.AGENTS) ? agents : links;
            sizes.add(String.format(
                    Locale.ROOT,
                    "%s.csv will have %s %,.0f rows (%s)",
                    table,
                    settings.precision() != null || (isOpenEnded() && wanted.every() > 0) ? "at least" : "about",
                    size.rows(),
                    DiskSpace.inWords(size.bytes())));
        }
        boolean bounded = isOpenEnded() && wanted.every() > 0 && settings.steps() < Long.MAX_VALUE;
        return String.join(", and ", sizes)
                + (bounded
                        ? "; if no run stops early, "
                                + DiskSpace.inWords((agents.bytes() + links.bytes()) * recordsOfAFullRun())
                                + " will be written"
                        : "");
    }

    private Run trial(Planner planner, int index) {
        Run run = planner.model(index).start(planner.specification().generator().streams(1));
        // A step gives values their usual number of digits, but must not hold up the refusal of a mistaken request.
        boolean huge = wanted.links()
                && run.agentTable()
                        .map(table -> RecordSize.ofLinks(table).rows() > MANY_LINKS)
                        .orElse(false);
        run.step(huge ? 0 : Math.min(1, settings.steps()));
        return run;
    }

    private void add(AgentTable table, long runs, long missing, int opening) {
        RecordSize ofAgents = wanted.agents() ? RecordSize.ofAgents(table).times(recordsOfARun()) : RecordSize.ZERO;
        RecordSize ofLinks = wanted.links() ? RecordSize.ofLinks(table).times(recordsOfARun()) : RecordSize.ZERO;
        lacksLinks |= wanted.links() && table.links().isEmpty();
        agents = agents.plus(ofAgents.widenedBy(opening).times((double) runs));
        links = links.plus(ofLinks.widenedBy(opening).times((double) runs));
        double packed = PACKED * ofAgents.plus(ofLinks).bytes();
        journalBytes += packed * (double) missing;
        largestRun = Math.max(largestRun, packed);
    }

    private boolean isOpenEnded() {
        return settings.until() != null || settings.steps() == Long.MAX_VALUE;
    }

    /** The fewest, where the length of a run is not known. */
    private double recordsOfARun() {
        return wanted.every() == 0 || isOpenEnded() ? 1 : recordsOfAFullRun();
    }

    private double recordsOfAFullRun() {
        return 1 + Math.ceil((double) settings.steps() / wanted.every());
    }
}
