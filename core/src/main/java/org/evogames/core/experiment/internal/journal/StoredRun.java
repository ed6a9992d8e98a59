package org.evogames.core.experiment.internal.journal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.evogames.core.experiment.RunResult.Status;
import org.jspecify.annotations.Nullable;

/**
 * One run in a log: any blocks of its series, recording and tables, then the block of its outcome, which commits them.
 *
 * @param origin what the log's latest block of that kind says of the experiment that made it; empty if it has had none
 */
public record StoredRun(
        ByteLog log,
        long start,
        long end,
        String origin,
        long key,
        int replicate,
        Outcome outcome,
        boolean hasSeries,
        boolean isRecorded) {
    /** The name under which a run's length can be summarised like a metric. */
    public static final String STEPS = "steps";

    private static final Status[] STATUSES = Status.values();

    /** How a run ended; {@code values} is empty if it failed. */
    @SuppressWarnings("ArrayRecordComponent") // Never shared or changed, and read a million times.
    public record Outcome(long seed, long steps, Status status, double[] values, String cause) {}

    @SuppressWarnings("ArrayRecordComponent")
    public record Row(long step, double[] values) {}

    /** Every whole run in {@code log}, in the order in which they were written. */
    public static Stream<StoredRun> allIn(ByteLog log) {
        return all(log, new BlockReader(log, 0, log.size()), "");
    }

    static Stream<StoredRun> all(ByteLog log, BlockReader blocks, String origin) {
        return Stream.iterate(
                next(log, blocks, origin), Objects::nonNull, previous -> next(log, blocks, previous.origin));
    }

    static @Nullable StoredRun next(ByteLog log, BlockReader blocks, String originBefore) {
        String origin = originBefore;
        long start = blocks.position();
        boolean series = false;
        boolean recorded = false;
        do {
            if (!blocks.next()) {
                return null;
            }
            origin = blocks.kind() == BlockReader.ORIGIN ? text(blocks.content()) : origin;
            series |= blocks.kind() == BlockReader.SERIES;
            recorded |= blocks.kind() == BlockReader.RECORDING;
        } while (blocks.kind() != BlockReader.RUN);
        ByteBuffer in = blocks.content();
        long key = in.getLong();
        int replicate = in.getInt();
        var outcome = new Outcome(in.getLong(), in.getLong(), STATUSES[in.get()], doubles(in), text(in));
        return new StoredRun(log, start, blocks.position(), origin, key, replicate, outcome, series, recorded);
    }

    public boolean failed() {
        return outcome.status == Status.FAILED;
    }

    /** The final value of a metric, given its column among the point's metrics, which is negative if it has none. */
    public double value(String metric, int column) {
        if (failed()) {
            return Double.NaN;
        }
        return column >= 0 ? outcome.values[column] : metric.equals(STEPS) ? (double) outcome.steps : Double.NaN;
    }

    /** Its rows, a block at a time. */
    public Stream<Row> series() {
        if (!hasSeries) {
            return Stream.empty();
        }
        BlockReader blocks = new BlockReader(log, start, end).skippingTables();
        Supplier<@Nullable Row> next = () -> {
            boolean more =
                    (blocks.kind() == BlockReader.SERIES && blocks.content().hasRemaining())
                            || blocks.next(BlockReader.SERIES);
            return more ? new Row(blocks.content().getLong(), doubles(blocks.content())) : null;
        };
        return Stream.iterate(next.get(), Objects::nonNull, previous -> next.get());
    }

    /** Its rows of agents and links, a block at a time. */
    public Stream<TableBlock> tables() {
        BlockReader blocks = new BlockReader(log, start, end);
        Supplier<@Nullable TableBlock> next =
                () -> blocks.next(BlockReader.TABLE) ? new TableBlock(blocks.content()) : null;
        return Stream.iterate(next.get(), Objects::nonNull, previous -> next.get());
    }

    public Optional<String> recording() {
        BlockReader blocks = new BlockReader(log, start, end).skippingTables();
        return isRecorded && blocks.next(BlockReader.RECORDING)
                ? Optional.of(text(blocks.content()))
                : Optional.empty();
    }

    private static double[] doubles(ByteBuffer in) {
        double[] values = new double[in.getInt()];
        for (int i = 0; i < values.length; i++) {
            values[i] = in.getDouble();
        }
        return values;
    }

    private static String text(ByteBuffer in) {
        return in.hasRemaining() ? StandardCharsets.UTF_8.decode(in).toString() : "";
    }
}
