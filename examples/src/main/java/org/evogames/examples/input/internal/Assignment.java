package org.evogames.examples.input.internal;

import java.util.List;
import java.util.Optional;
import org.evogames.core.InvalidInputException;
import org.evogames.core.ModelFamily;
import org.evogames.core.Parameter;
import org.evogames.core.internal.Names;
import org.evogames.core.internal.point.FamilyParameters;

/** One {@code NAME=VALUE[,VALUE...]} of the command line. */
record Assignment(Parameter<?> parameter, String text) {

    static Assignment parse(ModelFamily family, String argument) {
        int equals = argument.indexOf('=');
        if (equals < 1) {
            throw new InvalidInputException("'" + argument + "' is not NAME=VALUE: write no space around = or after a"
                    + " comma, as in noise=0.1,0.2");
        }
        String name = argument.substring(0, equals);
        String text = argument.substring(equals + 1).strip();
        Optional<Setting> setting = Setting.named(name);
        if (setting.isPresent() && !names(family).contains(Names.normal(name))) {
            throw new InvalidInputException(name + " is not a parameter of " + family.name() + " but an option: write "
                    + setting.get().option() + " " + text);
        }
        return new Assignment(parameter(family, name), text);
    }

    static Parameter<?> parameter(ModelFamily family, String name) {
        int index = names(family).indexOf(Names.normal(name));
        if (index < 0) {
            throw new InvalidInputException(Names.unknown("parameter", name, names(family)));
        }
        return FamilyParameters.of(family).get(index);
    }

    static List<String> names(ModelFamily family) {
        return FamilyParameters.of(family).stream().map(Parameter::name).toList();
    }

    String name() {
        return parameter.name();
    }

    /** Both readings of {@code 0,2}, which is a sweep in one paper and 0.2 in half of Europe. */
    Optional<String> warning() {
        return isPair()
                ? Optional.of(this + " is read as a sweep over " + text.replace(",", " and ")
                        + ". For the one number write " + withPoint() + "; to sweep with no warning, " + name() + "="
                        + text.replace(",", ".0,"))
                : Optional.empty();
    }

    /** What to add to a refusal, if the commas may have been meant as decimal ones. */
    Optional<String> hint() {
        if (isPair()) {
            return Optional.of(this + " is a sweep; did you mean " + withPoint() + "?");
        }
        return takesFractions() && text.contains(",") && text.matches("[-+\\d,;\\s]+")
                ? Optional.of("the commas in " + this + " make a sweep; write decimals with a point")
                : Optional.empty();
    }

    private boolean isPair() {
        return takesFractions() && text.matches("[+-]?\\d+,\\d+([eE][+-]?\\d+)?");
    }

    private boolean takesFractions() {
        return parameter.kind() == Parameter.Kind.NUMBER;
    }

    private String withPoint() {
        return name() + "=" + text.replace(',', '.');
    }

    @Override
    public String toString() {
        return name() + "=" + text;
    }
}
