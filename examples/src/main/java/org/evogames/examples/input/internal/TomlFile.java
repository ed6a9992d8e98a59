package org.evogames.examples.input.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evogames.core.InvalidInputException;
import org.evogames.core.ModelFamily;
import org.evogames.core.Parameter;
import org.evogames.core.experiment.Experiment;
import org.evogames.core.internal.point.InputFiles;

/** Reads a TOML experiment file: the model and settings, then {@code [parameters]}, {@code [sweep]} and {@code [[points]]}. */
final class TomlFile {
    private static final Pattern TIGHT_PAIR = Pattern.compile("=\\s*\\[\\s*([+-]?\\d+,\\d+)\\s*]");
    private static final String MODEL = "model";
    private static final List<String> KEYS = Stream.concat(
                    Stream.of(MODEL, "parameters", "sweep", "points"),
                    Arrays.stream(Setting.values()).map(Setting::key))
            .toList();

    private final Request request;
    private final List<String> lines;
    private final List<String> parameters;
    private final Map<String, TomlKey> given = new HashMap<>();

    private TomlFile(ModelFamily family, String text) {
        lines = text.lines().toList();
        request = new Request(family);
        parameters = Assignment.names(family);
    }

    static Request read(Path file, String text, KnownModels known) {
        Map<String, TomlKey> keys = TomlSyntax.parse(file, text);
        TomlKey model = keys.get(MODEL);
        if (model == null) {
            keys.values().forEach(key -> key.requireAmong("key", KEYS));
            throw new InvalidInputException(file + " names no model: start it with a line such as model = \"pricing\"");
        }
        TomlFile reader = new TomlFile(family(model, known), text);
        // Fixed values come first: they are what an explicit point falls back on.
        keys.values().stream().filter(key -> key.name().equals("parameters")).forEach(reader::parameters);
        keys.values().forEach(reader::top);
        return reader.request;
    }

    private static ModelFamily family(TomlKey model, KnownModels known) {
        String name = model.text();
        try {
            return known.namedIn(model.file(), name);
        } catch (InvalidInputException e) {
            throw model.refusal(String.valueOf(e.getMessage()));
        }
    }

    private void top(TomlKey key) {
        if (!KEYS.contains(key.name()) && parameters.contains(key.name())) {
            throw key.refusal(key.name() + " is a parameter: put it under [parameters], or under [sweep]");
        }
        key.requireAmong("key", KEYS);
        switch (key.name()) {
            case "sweep" -> key.table("[sweep]").values().forEach(this::sweep);
            case "points" -> {
                if (key.value() instanceof String) {
                    design(key);
                } else {
                    points(key);
                }
            }
            default -> Setting.named(key.name()).ifPresent(setting -> setting(setting, key));
        }
    }

    private void setting(Setting setting, TomlKey key) {
        String text = setting == Setting.CI_WIDTH && key.isTable()
                ? key.table("").values().stream()
                        .map(metric -> metric.name() + "=" + metric.text())
                        .collect(Collectors.joining(" "))
                : key.text();
        Locations.at(
                key.place(),
                () -> request.put(
                        setting,
                        setting == Setting.OUT && !text.isEmpty() ? Locations.beside(key.file(), text) : text));
    }

    private void parameters(TomlKey table) {
        for (TomlKey key : table.table("[parameters]").values()) {
            claim(key);
            request.set(key.name(), value(key));
        }
    }

    private void sweep(TomlKey key) {
        claim(key);
        List<String> values = new ArrayList<>();
        for (TomlKey item : key.items()) {
            values.addAll(item.isTable() ? range(item) : List.of(value(item)));
            if (values.size() > Experiment.MAX_POINTS) {
                break;
            }
        }
        Set<String> seen = new HashSet<>();
        for (String value : values) {
            if (!seen.add(value)) {
                throw key.refusal(key.name() + " has the value " + value + " twice"
                        + (value.matches("-?\\d+") ? "; write decimals with a point" : ""));
            }
        }
        Locations.at(key.place(), () -> request.sweep(key.name(), values));
        // TOML reads [0,2] as two values. Whoever means that, and wants no warning, writes a space after the comma.
        Matcher pair = TIGHT_PAIR.matcher(lines.get(key.line() - 1));
        if (values.size() == 2
                && pair.find()
                && new Assignment(request.parameter(key.name()), pair.group(1))
                        .warning()
                        .isPresent()) {
            request.warn(key.place() + ": [" + pair.group(1) + "] is read as the two values "
                    + String.join(" and ", values) + ". For one number write "
                    + pair.group(1).replace(',', '.') + "; for two, put a space after the comma");
        }
    }

    private static List<String> range(TomlKey key) {
        Map<String, TomlKey> parts = key.table("");
        List<String> names = List.of("from", "to", "step");
        parts.values().forEach(part -> part.requireAmong("key", names));
        if (parts.size() < names.size()) {
            throw key.refusal("the range of " + key.name() + " needs from, to and step");
        }
        double[] ends =
                names.stream().map(parts::get).mapToDouble(TomlKey::number).toArray();
        List<String> values = new ArrayList<>();
        Locations.at(key.place(), () -> values.addAll(ValueList.range(key.name(), ends[0], ends[1], ends[2])));
        return values;
    }

    private void design(TomlKey key) {
        List<String> swept = request.swept();
        Locations.at(key.place(), () -> {
            for (String name : request.design(Locations.path(Locations.beside(key.file(), key.text())))) {
                if (swept.contains(name)) {
                    throw new InvalidInputException(name + " is given twice, in this design and under [sweep]");
                }
                given.put(name, key);
            }
        });
    }

    private void points(TomlKey array) {
        List<Map<String, String>> points = new ArrayList<>();
        Map<String, TomlKey> named = new LinkedHashMap<>();
        for (TomlKey item : array.items()) {
            Map<String, String> point = new LinkedHashMap<>();
            for (TomlKey key : item.table("[[points]]").values()) {
                requireParameter(key);
                point.put(key.name(), value(key));
                named.putIfAbsent(key.name(), key);
            }
            points.add(point);
        }
        for (TomlKey key : named.values()) {
            if (request.swept().contains(key.name())) {
                claim(key);
            }
            given.put(key.name(), key);
            request.place(key.name(), array.place());
        }
        Locations.at(array.place(), () -> request.points(points));
    }

    private void claim(TomlKey key) {
        requireParameter(key);
        TomlKey earlier = given.put(key.name(), key);
        if (earlier != null) {
            throw key.refusal(key.name() + " is given twice, here and on line " + earlier.line());
        }
        request.place(key.name(), key.place());
    }

    private void requireParameter(TomlKey key) {
        if (!parameters.contains(key.name()) && KEYS.contains(key.name())) {
            throw key.refusal(key.name() + " is not a parameter: move it to the top of the file, above every [table]");
        }
        key.requireAmong("parameter", parameters);
    }

    private String value(TomlKey key) {
        String text = key.text();
        Parameter<?> parameter = request.parameter(key.name());
        try {
            boolean isPath = InputFiles.isPath(parameter, text);
            if (isPath && key.isArray()) {
                throw new InvalidInputException(key.name(), text, parameter.allowed());
            }
            return request.canonical(key.name(), isPath ? Locations.beside(key.file(), text) : text);
        } catch (InvalidInputException e) {
            String hint = text.matches("[+-]?\\d+,\\d+")
                    ? "; write decimals with a point"
                    : key.isArray() && !ValueList.takesLists(parameter)
                            ? "; to sweep it, list its values under [sweep]"
                            : "";
            throw key.refusal(e.getMessage() + hint);
        }
    }
}
