package org.evogames.core.experiment.internal.folder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evogames.core.InvalidInputException;
import org.evogames.core.experiment.internal.journal.Journal;
import org.evogames.core.experiment.internal.journal.JournalWriter;
import org.evogames.core.experiment.internal.plan.Differences;
import org.evogames.core.experiment.internal.plan.Plan;
import org.evogames.core.experiment.internal.plan.PlannedPoint;
import org.evogames.core.experiment.internal.plan.Shard;
import org.evogames.core.experiment.internal.plan.Sources;

/** Joins the folders of an experiment's shards into the folder that one process would have written. */
public final class ShardMerge {
    private static final int NAMED = 20;

    /** A folder, without its manifest: a thousand copies of a large one would fill the heap. */
    private record Part(Path path, Shard shard, boolean complete) {}

    private record Siblings(Plan plan, List<Part> parts) {}

    private record Shards(Plan plan, List<Part> parts, Path out) implements ResultsFolder.Source {
        @Override
        public boolean isSatisfiedBy(StoredResults held) {
            return true;
        }

        @Override
        public void checkContinuation(StoredResults held) {
            if (!plan.settings().tables().isEmpty()) {
                long tables = bytesOf(
                        part -> plan.settings().tables().names().stream().map(name -> part.resolve(name + ".csv")));
                long missing = bytesOf(part -> new ResultsFolder(part).logs())
                        - new ResultsFolder(out)
                                .logs()
                                .mapToLong(log -> log.toFile().length())
                                .sum();
                DiskSpace.require(
                        out,
                        (double) (tables + Math.max(0, missing)),
                        "the merged tables will take " + DiskSpace.inWords((double) tables),
                        "choose a folder on another disk");
            }
        }

        private long bytesOf(Function<Path, Stream<Path>> filesOfAShard) {
            return parts.stream()
                    .flatMap(part -> filesOfAShard.apply(part.path))
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }

        /** Each file from the first shard whose copy is unedited. */
        @Override
        public Map<String, String> sourceFiles() {
            Map<String, String> texts = new TreeMap<>();
            plan.subject()
                    .sources()
                    .forEach((name, hash) -> parts.stream()
                            .flatMap(part -> Sources.copyIn(part.path, name, hash).stream())
                            .findFirst()
                            .ifPresent(text -> texts.put(name, text)));
            return texts;
        }

        @Override
        public StoredResults complete(Journal journal) {
            JournalWriter writer = journal.writer(0);
            List<PlannedPoint> counted = new ArrayList<>(plan.points());
            for (Part part : parts) {
                StoredResults shard = new ResultsFolder(part.path).read();
                for (int index = 0; index < plan.size(); index++) {
                    // Only the shard that has a point's first run knows how many it came to need.
                    if (shard.plan().owns(index, 0)) {
                        counted.set(
                                index,
                                plan.point(index)
                                        .withRuns(shard.plan().point(index).runs()));
                    }
                    BitSet stored = new BitSet();
                    journal.runs(plan.point(index).key()).forEach(run -> stored.set(run.replicate()));
                    shard.runs(index)
                            .filter(run -> !stored.get(run.replicate()))
                            .forEachOrdered(run -> writer.from(run.origin()).copy(run));
                }
            }
            writer.sync();
            journal.refresh();
            return new StoredResults(plan.completed(counted), journal);
        }
    }

    private final List<Siblings> experiments = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();

    private ShardMerge() {}

    public static StoredResults of(List<Path> shards, Path out, Consumer<String> warnings) {
        if (shards.isEmpty()) {
            throw new InvalidInputException("there are no shards to merge");
        }
        ShardMerge merge = new ShardMerge();
        shards.forEach(merge::sort);
        Siblings siblings = merge.whole();
        Plan first = siblings.plan;
        Plan plan =
                new Plan(first.library(), first.subject(), first.settings().unsharded(), first.points(), null, false);
        ResultsFolder folder = new ResultsFolder(out);
        folder.plan().filter(held -> !held.library().equals(plan.library())).ifPresent(held -> {
            throw folder.holdsAnother("it has evogames=" + held.library() + ", not " + plan.library());
        });
        Shards source = new Shards(plan, siblings.parts, out);
        StoredResults merged = folder.write(plan, source, warnings);
        Set<String> copied = source.sourceFiles().keySet();
        plan.subject().sources().keySet().stream()
                .filter(name -> !copied.contains(name))
                .forEach(name ->
                        warnings.accept("no shard has its copy of " + name + " as it was run, so none was merged"));
        return merged;
    }

    private void sort(Path path) {
        try {
            Plan plan = new ResultsFolder(path).read().plan();
            Siblings siblings = experiments.stream()
                    .filter(known -> Differences.unlessSibling(plan, known.plan).isEmpty())
                    .findFirst()
                    .orElseGet(() -> new Siblings(plan, new ArrayList<>()));
            if (siblings.parts.isEmpty()) {
                experiments.add(siblings);
            }
            siblings.parts.add(new Part(path, plan.settings().shard(), plan.isComplete()));
        } catch (InvalidInputException e) {
            problems.add(String.valueOf(e.getMessage()));
        }
    }

    /** The experiment that most of the folders belong to, if they are exactly its shards. */
    private Siblings whole() {
        Optional<Siblings> largest =
                experiments.stream().max(Comparator.comparingInt(siblings -> siblings.parts.size()));
        largest.ifPresent(this::examine);
        if (!problems.isEmpty()) {
            throw new InvalidInputException("cannot merge: " + brief(problems, "; "));
        }
        return largest.orElseThrow();
    }

    private void examine(Siblings siblings) {
        for (Siblings other : experiments) {
            Differences.unlessSibling(other.plan, siblings.plan)
                    .ifPresent(difference -> other.parts.forEach(part ->
                            problems.add(part.path + " is foreign, from a different experiment (" + difference + ")")));
        }
        Map<Integer, Path> found = new TreeMap<>();
        for (Part part : siblings.parts) {
            Path twin = found.put(part.shard.index(), part.path);
            if (twin != null) {
                problems.add("shard " + part.shard + " is given twice, as " + twin + " and " + part.path);
            }
            if (!part.complete) {
                problems.add("shard " + part.shard + " in " + part.path + " is unfinished: run it again to resume");
            }
        }
        int count = siblings.plan.settings().shard().count();
        List<String> missing = IntStream.rangeClosed(1, count)
                .filter(index -> !found.containsKey(index))
                .mapToObj(index -> index + "/" + count)
                .toList();
        if (!missing.isEmpty()) {
            problems.add(0, (missing.size() == 1 ? "missing shard " : "missing shards ") + brief(missing, ", "));
        }
    }

    private static String brief(List<String> items, String separator) {
        return String.join(separator, items.subList(0, Math.min(NAMED, items.size())))
                + (items.size() > NAMED ? " and " + (items.size() - NAMED) + " more" : "");
    }
}
