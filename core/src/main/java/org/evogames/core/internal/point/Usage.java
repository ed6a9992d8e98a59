package org.evogames.core.internal.point;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;

/** What a family did with a {@link Point}. Thread-safe, since a run may go on reading the point. */
public final class Usage {
    private final Set<String> read = ConcurrentHashMap.newKeySet();
    private final Set<String> unused = ConcurrentHashMap.newKeySet();
    private final Map<String, String> replaced = new ConcurrentHashMap<>();
    private final Set<String> inputs = new ConcurrentSkipListSet<>();

    private final Set<String> warnings = new ConcurrentSkipListSet<>();

    public void noteRead(Collection<String> names) {
        read.addAll(names);
    }

    public void noteReplaced(String name, String value) {
        replaced.put(name, value);
        noteUnused(name);
    }

    public void noteUnused(String name) {
        unused.add(name);
    }

    public void noteInput(String line) {
        inputs.add(line);
    }

    public void noteWarning(String warning) {
        warnings.add(warning);
    }

    /** What was doubtful in the point's table of agents. */
    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** What the family said of the files that it read. */
    List<String> inputs() {
        return List.copyOf(inputs);
    }

    /** Whether the family said that the parameter has no effect, read or not. */
    boolean isUnused(String name) {
        return unused.contains(name);
    }

    /** The parameters that were read so far. */
    List<String> read() {
        return List.copyOf(read);
    }

    /** The same, after which none has been read. */
    public List<String> takeRead() {
        if (read.isEmpty()) {
            return List.of();
        }
        List<String> names = read();
        read.clear();
        return names;
    }

    /** What was used in place of a parameter's own value, by its name. */
    Map<String, String> replaced() {
        return Map.copyOf(replaced);
    }
}
