package org.evogames.core.experiment.internal.plan;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.evogames.core.experiment.Precision;

/** Says, in a few words, how the experiment that a folder holds differs from the one that is wanted. */
public final class Differences {
    private Differences() {}

    /** Empty if {@code wanted} is {@code held}, or has more runs or points, so that no result would be lost. */
    public static Optional<String> unlessExtended(Plan held, Plan wanted) {
        return inSettings(Origin.of(held), Origin.of(wanted))
                .or(() -> differ(
                        "shard", held.settings().shard(), wanted.settings().shard()))
                .or(() -> lostPoint(held, wanted))
                .or(() -> {
                    int most = held.points().stream()
                            .mapToInt(PlannedPoint::runs)
                            .max()
                            .orElse(0);
                    Precision precision = wanted.settings().precision();
                    int allowed = precision == null ? wanted.settings().runs() : precision.maxRuns();
                    return held.isComplete() && most > allowed ? differ("runs", most, allowed) : Optional.empty();
                });
    }

    /** Empty if the two are shards of one experiment. */
    public static Optional<String> unlessSibling(Plan held, Plan wanted) {
        return inSettings(Origin.of(held), Origin.of(wanted))
                .or(() -> differ("evogames", held.library(), wanted.library()))
                .or(() -> differ(
                        "shards",
                        held.settings().shard().count(),
                        wanted.settings().shard().count()))
                .or(() ->
                        differ("runs", held.settings().runs(), wanted.settings().runs()))
                .or(() -> lostPoint(held, wanted))
                .or(() -> keys(held).equals(keys(wanted)) ? Optional.empty() : Optional.of("its sweep differs"))
                .or(() -> Objects.equals(
                                held.settings().precision(), wanted.settings().precision())
                        ? Optional.empty()
                        : Optional.of("it aims at another interval"));
    }

    /** Empty if the two make the same runs, as far as their settings go. */
    public static Optional<String> inSettings(Origin held, Origin wanted) {
        Set<String> names = new LinkedHashSet<>(wanted.settings().keySet());
        names.addAll(held.settings().keySet());
        return names.stream()
                .flatMap(name -> inSetting(name, held.settings(), wanted.settings()).stream())
                .findFirst();
    }

    private static Optional<String> inSetting(String name, Map<String, String> held, Map<String, String> wanted) {
        String absent = name.equals(Origin.PLAIN) ? "false" : "none";
        Optional<String> difference = differ(name, held.getOrDefault(name, absent), wanted.getOrDefault(name, absent));
        if (difference.isEmpty() || !name.startsWith(Origin.SOURCE)) {
            return difference;
        }
        String file = name.substring(Origin.SOURCE.length());
        return Optional.of(
                !held.containsKey(name)
                        ? "its model was not compiled from " + file
                        : wanted.containsKey(name)
                                ? "it ran on another version of " + file
                                : "its model was compiled from " + file + ", and this one is not");
    }

    /** Whether the two ask for the same tables. */
    public static boolean areAlike(Plan held, Plan wanted) {
        return keys(held).equals(keys(wanted))
                && held.swept().equals(wanted.swept())
                && held.settings().runs() == wanted.settings().runs()
                && Objects.equals(held.settings().precision(), wanted.settings().precision());
    }

    private static List<Long> keys(Plan plan) {
        return plan.points().stream().map(PlannedPoint::key).toList();
    }

    private static Optional<String> lostPoint(Plan held, Plan wanted) {
        Map<Long, PlannedPoint> kept =
                wanted.points().stream().collect(Collectors.toMap(PlannedPoint::key, Function.identity()));
        return held.points().stream()
                .filter(point -> !kept.containsKey(point.key()))
                .findFirst()
                .map(lost -> why(held, lost, wanted));
    }

    private static String why(Plan held, PlannedPoint lost, Plan wanted) {
        for (Map.Entry<String, String> file : held.subject().files().entrySet()) {
            if (!wanted.subject()
                    .files()
                    .getOrDefault(file.getKey(), file.getValue())
                    .equals(file.getValue())) {
                return "it ran on another version of " + file.getKey();
            }
        }
        Map<String, String> values = held.allValues(lost);
        Map<String, String> constant = new LinkedHashMap<>(wanted.subject().parameters());
        constant.keySet().retainAll(values.keySet());
        return first(values, constant)
                .orElseGet(() -> wanted.points().stream()
                        .filter(point -> wanted.allValues(point).entrySet().containsAll(values.entrySet()))
                        .findFirst()
                        .map(
                                twin -> !twin.metrics().equals(lost.metrics())
                                        ? "its model has other metrics"
                                        : held.points().stream().anyMatch(point -> point.key() == twin.key())
                                                ? "it has the point " + held.sweptValues(lost) + " more often"
                                                : "its runs were made with other values than those asked for, or than its manifest now has")
                        .orElseGet(() -> held.swept().isEmpty()
                                ? "its point is not among those asked for"
                                : "it has the point " + held.sweptValues(lost)
                                        + ", which is not among those asked for"));
    }

    private static Optional<String> first(Map<String, String> held, Map<String, String> wanted) {
        return wanted.entrySet().stream()
                .flatMap(value ->
                        differ(value.getKey(), held.getOrDefault(value.getKey(), "none"), value.getValue()).stream())
                .findFirst();
    }

    private static Optional<String> differ(String name, Object held, Object wanted) {
        return held.equals(wanted) ? Optional.empty() : Optional.of("it has " + name + "=" + held + ", not " + wanted);
    }
}
