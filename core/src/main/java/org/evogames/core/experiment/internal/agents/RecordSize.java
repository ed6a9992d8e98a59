package org.evogames.core.experiment.internal.agents;

import java.util.PrimitiveIterator;
import org.evogames.core.snapshot.AgentTable;
import org.evogames.core.snapshot.LinkTable;

/**
 * The size of some rows of agents or links. Doubles hold it, since a mistaken request can exceed any long.
 *
 * @param bytes their length without the cells that name the run and the step
 */
public record RecordSize(double rows, double bytes) {
    public static final RecordSize ZERO = new RecordSize(0, 0);

    private static final int SAMPLE = 64;

    /** Estimates one record of a run's agents from a sample of its rows. */
    public static RecordSize ofAgents(AgentTable table) {
        long count = table.agents().count();
        int columns = table.columns().size();
        RowText sample = new RowText();
        long seen = 0;
        int sampled = 0;
        for (PrimitiveIterator.OfInt agents = table.agents().iterator(); agents.hasNext(); ) {
            int agent = agents.nextInt();
            if (isDue(++seen, sampled, count)) {
                sample.addAgent(table, columns, agent);
                sampled++;
            }
        }
        return estimate((double) count, sample, sampled);
    }

    /** The same for its links, in a time that grows with the agents alone. */
    public static RecordSize ofLinks(AgentTable table) {
        RecordSize size = ZERO;
        for (LinkTable links : table.links()) {
            long ends = table.agents().mapToLong(links::degree).sum();
            int columns = links.columns().size();
            RowText sample = new RowText();
            long seen = 0;
            int sampled = 0;
            for (PrimitiveIterator.OfInt agents = table.agents().iterator(); agents.hasNext(); ) {
                int agent = agents.nextInt();
                int degree = links.degree(agent);
                seen += degree;
                if (degree > 0 && isDue(seen, sampled, ends)) {
                    sample.addLink(table, links, columns, agent, degree / 2);
                    sampled++;
                }
            }
            size = size.plus(estimate(links.isDirected() ? (double) ends : ends / 2.0, sample, sampled));
        }
        return size;
    }

    public RecordSize plus(RecordSize other) {
        return new RecordSize(rows + other.rows, bytes + other.bytes);
    }

    public RecordSize times(double factor) {
        return new RecordSize(rows * factor, bytes * factor);
    }

    /** These rows with so many more bytes in each. */
    public RecordSize widenedBy(int opening) {
        return new RecordSize(rows, bytes + rows * opening);
    }

    /** Whether the row at this place lies past the middle of the next of the sample's equal parts. */
    private static boolean isDue(long seen, int sampled, long all) {
        return seen >= (sampled + 0.5) * (double) all / SAMPLE;
    }

    private static RecordSize estimate(double rows, RowText sample, int sampled) {
        return sampled == 0 ? ZERO : new RecordSize(rows, rows * sample.length() / sampled);
    }
}
