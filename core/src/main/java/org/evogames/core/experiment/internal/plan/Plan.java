package org.evogames.core.experiment.internal.plan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The runs of an experiment, point by point, as {@code manifest.json} stores them. It needs no model. Immutable. */
public final class Plan {
    private final String library;
    private final Subject subject;
    private final RunSettings settings;
    private final List<PlannedPoint> points;
    private final @Nullable Set<String> proportions;
    private final boolean complete;
    private final List<String> swept;
    private final List<String> metrics;

    public Plan(
            String library,
            Subject subject,
            RunSettings settings,
            List<PlannedPoint> points,
            @Nullable Set<String> proportions,
            boolean complete) {
        this.proportions = proportions;
        this.library = library;
        this.subject = subject;
        this.settings = settings;
        this.points = points;
        this.complete = complete;
        this.swept = subject.sweep().swept();
        this.metrics = points.stream()
                .map(PlannedPoint::metrics)
                .distinct()
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** The version of evogames whose runs these are. */
    public String library() {
        return library;
    }

    public Subject subject() {
        return subject;
    }

    public RunSettings settings() {
        return settings;
    }

    /** In grid order. */
    public List<PlannedPoint> points() {
        return points;
    }

    public PlannedPoint point(int index) {
        return points.get(index);
    }

    /** The number of points. */
    public int size() {
        return points.size();
    }

    /** Whether every run has ended and the tables are written. */
    public boolean isComplete() {
        return complete;
    }

    public List<String> swept() {
        return swept;
    }

    /** The metrics of all points, in column order. */
    public List<String> metrics() {
        return metrics;
    }

    /** The metrics that its models call proportions. Null for a stored plan: the journal's {@link Origin}s have them. */
    public @Nullable Set<String> proportions() {
        return proportions;
    }

    /** Whether a run is this shard's. */
    public boolean owns(int index, int replicate) {
        return settings.owns(index, point(index).key(), replicate);
    }

    /** The complete plan, whose points have the numbers of runs that they turned out to need. */
    public Plan completed(List<PlannedPoint> counted) {
        return new Plan(library, subject, settings, counted, proportions, true);
    }

    public Map<String, String> sweptValues(PlannedPoint point) {
        return Collections.unmodifiableMap(zip(swept, point));
    }

    public Map<String, String> allValues(PlannedPoint point) {
        Map<String, String> values = zip(subject.varying(), point);
        values.putAll(subject.parameters());
        return values;
    }

    private static Map<String, String> zip(List<String> names, PlannedPoint point) {
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            values.put(names.get(i), point.values().get(i));
        }
        return values;
    }
}
