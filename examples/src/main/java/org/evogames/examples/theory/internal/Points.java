package org.evogames.examples.theory.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.evogames.core.InvalidInputException;
import org.evogames.core.Point;
import org.evogames.core.internal.Decimals;
import org.evogames.examples.input.internal.Request;

/**
 * The points that a command is asked about.
 *
 * @param swept the names whose values differ between them
 * @param description the model with the values that do not
 * @param fingerprint tells these points from any others, by their values, their files and the family's code
 */
public record Points(List<Point> all, List<String> swept, String description, Supplier<String> fingerprint) {

    public static Points of(Request request) {
        List<String> swept = request.swept();
        List<Point> all = request.allPoints();
        return new Points(
                all,
                swept,
                swept.isEmpty()
                        ? all.get(0).toString()
                        : request.family().name()
                                + all.get(0).changes().entrySet().stream()
                                        .filter(value -> !swept.contains(value.getKey()))
                                        .map(value -> " " + value.getKey() + "=" + value.getValue())
                                        .collect(Collectors.joining())
                                + ", over " + String.join(" and ", swept),
                request::fingerprint);
    }

    /** The one point. A sweep is refused. */
    Point only(String command) {
        if (!swept.isEmpty()) {
            throw new InvalidInputException(
                    command + " takes one point, not a sweep: give " + String.join(" and ", swept) + " one value");
        }
        return all.get(0);
    }

    /** The swept names, then the further headings. */
    List<String> headings(List<String> further) {
        List<String> headings = new ArrayList<>(swept);
        headings.addAll(further);
        return headings;
    }

    /** A point's swept values. */
    List<String> values(int index) {
        Map<String, String> values = all.get(index).values();
        return swept.stream().map(name -> values.getOrDefault(name, "")).toList();
    }

    /** The name along which a picture shows the sweep: the one with the most values. */
    String axis() {
        String axis = swept.get(0);
        for (String name : swept) {
            axis = distinct(name).size() > distinct(axis).size() ? name : axis;
        }
        return axis;
    }

    private List<String> distinct(String name) {
        return all.stream()
                .map(point -> point.values().getOrDefault(name, ""))
                .distinct()
                .toList();
    }

    /** Each point's place on that axis: numbers if all its values are, and else their texts. */
    List<?> places() {
        String axis = axis();
        List<String> texts =
                all.stream().map(point -> point.values().getOrDefault(axis, "")).toList();
        return texts.stream().allMatch(text -> text.matches("-?[\\d.]+([eE][-+]?\\d+)?"))
                ? texts.stream().map(Decimals::parse).toList()
                : texts;
    }

    /** For each point, the other swept values, which name its line. */
    List<String> lines() {
        String axis = axis();
        return all.stream()
                .map(point -> swept.stream()
                        .filter(name -> !name.equals(axis))
                        .map(name -> name + "=" + point.values().get(name))
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
