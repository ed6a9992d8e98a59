package org.evogames.examples.explorer.internal.live;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evogames.core.Parameter;
import org.evogames.core.Point;
import org.evogames.core.internal.Decimals;
import org.evogames.core.internal.point.FamilyParameters;
import org.evogames.examples.pictures.internal.JsonTrees;

/** A family's parameters as the page's controls. */
final class Controls {
    private Controls() {}

    static List<JsonObject> of(Choice choice, ChangeEffects effects) {
        Point defaults = Point.of(choice.family(), Map.of());
        return FamilyParameters.of(choice.family()).stream()
                .filter(parameter -> choice.point().values().containsKey(parameter.name()))
                .map(parameter -> control(parameter, choice, defaults, effects))
                .toList();
    }

    private static JsonObject control(Parameter<?> parameter, Choice choice, Point defaults, ChangeEffects effects) {
        String name = parameter.name();
        String value = choice.value(name);
        boolean fixed = !Choice.isSettable(parameter);
        return JsonTrees.object(
                "name", name,
                "description", parameter.description(),
                "kind", parameter.kind().name(),
                "choices", choices(parameter),
                "range", range(parameter, defaults.values().getOrDefault(name, "")),
                "value", choice.shown(name),
                "changed", choice.point().changes().containsKey(name),
                "fixed", fixed,
                "hidden", !choice.resolved().hasEffect(name) || (fixed && value.equals("none")),
                "effect", effects.of(name).name());
    }

    static List<String> choices(Parameter<?> parameter) {
        return parameter.isOptional() && !parameter.choices().isEmpty()
                ? Stream.concat(parameter.choices().stream(), Stream.of("none"))
                        .distinct()
                        .toList()
                : parameter.choices();
    }

    /** The declared range, or else one around the default: 0 to 1 for what looks like a probability. */
    static List<Double> range(Parameter<?> parameter, String usual) {
        if (parameter.range().isPresent()) {
            return List.of(
                    parameter.range().get().min(), parameter.range().get().max());
        }
        boolean whole = parameter.kind() == Parameter.Kind.INTEGER;
        double value = (whole || parameter.kind() == Parameter.Kind.NUMBER) && !usual.equals("none")
                ? Decimals.parse(usual)
                : 0;
        double reach = Math.max(whole ? 10 : 1, Math.abs(value) < 1 ? 0 : Math.min(1e300, 4 * Math.abs(value)));
        return List.of(value < 0 ? -reach : whole && value > 0 ? 1 : 0, reach);
    }
}
