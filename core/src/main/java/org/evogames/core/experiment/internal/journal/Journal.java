package org.evogames.core.experiment.internal.journal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every run that has ended, in one log for each thread. A thread takes a point's replicates in rising order, so its log
 * is a few sorted ranges. Only those are indexed, and merging them gives the runs in order, however many there are.
 */
public final class Journal {
    private static final class SortedRange {
        final ByteLog log;
        final long start;
        final String origin;
        long end;

        SortedRange(StoredRun first) {
            log = first.log();
            start = first.start();
            origin = first.origin();
        }

        BlockReader blocks() {
            return new BlockReader(log, start, end).skippingTables();
        }
    }

    private record Head(StoredRun run, BlockReader rest) {}

    private final IntFunction<ByteLog> opener;
    private final List<ByteLog> logs = new ArrayList<>();
    private final Map<Integer, StoredRun> lastRuns = new HashMap<>();
    private final Map<Long, List<SortedRange>> ranges = new HashMap<>();
    private final Set<String> origins = new TreeSet<>();

    public Journal(IntFunction<ByteLog> opener, int existing) {
        this.opener = opener;
        open(existing);
        refresh();
    }

    public static Journal inMemory() {
        return new Journal(number -> new MemoryLog(), 0);
    }

    /** Takes in what was written since the last call. Nobody may be writing. */
    public void refresh() {
        for (int number = 0; number < logs.size(); number++) {
            ByteLog log = logs.get(number);
            BlockReader blocks = new BlockReader(log, end(number), log.size());
            StoredRun last = null;
            SortedRange range = null;
            for (StoredRun run = StoredRun.next(log, blocks, origin(number));
                    run != null;
                    run = StoredRun.next(log, blocks, run.origin())) {
                if (range == null || last == null || !continues(last, run)) {
                    range = new SortedRange(run);
                    ranges.computeIfAbsent(run.key(), key -> new ArrayList<>(2)).add(range);
                    origins.add(run.origin());
                }
                range.end = run.end();
                last = run;
            }
            if (last != null) {
                lastRuns.put(number, last);
            }
        }
    }

    /** A writer for log {@code number}, which loses whatever follows its last whole run. */
    public JournalWriter writer(int number) {
        open(number + 1);
        ByteLog log = logs.get(number);
        if (log.size() > end(number)) {
            log.truncate(end(number));
        }
        return new JournalWriter(log, origin(number));
    }

    /** The keys of the points that it has runs of. */
    public Set<Long> keys() {
        return Collections.unmodifiableSet(ranges.keySet());
    }

    /** Each {@link StoredRun#origin()} that occurs. */
    public Set<String> origins() {
        return Collections.unmodifiableSet(origins);
    }

    /** The runs of one point in replicate order, each once. */
    public Stream<StoredRun> runs(long key) {
        var heads = new PriorityQueue<Head>(Comparator.comparingInt(head -> head.run.replicate()));
        for (SortedRange range : ranges.getOrDefault(key, List.of())) {
            advance(heads, range.log, range.blocks(), range.origin);
        }
        Supplier<@Nullable StoredRun> next = () -> {
            StoredRun first = heads.isEmpty() ? null : heads.element().run;
            while (first != null && !heads.isEmpty() && heads.element().run.replicate() == first.replicate()) {
                Head head = heads.remove();
                advance(heads, head.run.log(), head.rest, head.run.origin());
            }
            return first;
        };
        return Stream.iterate(next.get(), Objects::nonNull, previous -> next.get());
    }

    /** The runs of one point that have such an origin, as they lie in the logs: a replicate may come twice. */
    public Stream<StoredRun> runs(long key, Predicate<String> origin) {
        return ranges.getOrDefault(key, List.of()).stream()
                .filter(range -> origin.test(range.origin))
                .flatMap(range -> StoredRun.all(range.log, range.blocks(), range.origin));
    }

    private long end(int number) {
        StoredRun last = lastRuns.get(number);
        return last == null ? 0 : last.end();
    }

    private String origin(int number) {
        StoredRun last = lastRuns.get(number);
        return last == null ? "" : last.origin();
    }

    private void open(int count) {
        while (logs.size() < count) {
            logs.add(opener.apply(logs.size()));
        }
    }

    private static boolean continues(StoredRun last, StoredRun next) {
        return last.key() == next.key()
                && last.replicate() < next.replicate()
                && last.origin().equals(next.origin());
    }

    private static void advance(PriorityQueue<Head> heads, ByteLog log, BlockReader blocks, String origin) {
        StoredRun run = StoredRun.next(log, blocks, origin);
        if (run != null) {
            heads.add(new Head(run, blocks));
        }
    }
}
