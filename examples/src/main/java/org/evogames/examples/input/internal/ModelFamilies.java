package org.evogames.examples.input.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.evogames.core.InvalidInputException;
import org.evogames.core.ModelFamily;
import org.evogames.core.internal.Names;

/**
 * The model families that the class path registers. One that is broken hides no other.
 *
 * @param families those that loaded, in class-path order
 * @param problems a line for each that did not
 */
public record ModelFamilies(List<ModelFamily> families, List<String> problems) {
    /** A service loader need not get past an error, and may give the same one for ever. */
    private static final int MOST_PROBLEMS = 20;

    /** Loads them from the context class loader. */
    public static ModelFamilies load() {
        List<ModelFamily> families = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        Iterator<ModelFamily> providers = ServiceLoader.load(ModelFamily.class).iterator();
        while (problems.size() < MOST_PROBLEMS) {
            try {
                if (!providers.hasNext()) {
                    break;
                }
                families.add(checked(providers.next()));
            } catch (ServiceConfigurationError | LinkageError e) {
                problems.add(problem(e));
            }
        }
        return new ModelFamilies(
                List.copyOf(families), problems.stream().distinct().toList());
    }

    /** The family of that name, if there is one. */
    public Optional<ModelFamily> find(String name) {
        List<ModelFamily> found = families.stream()
                .filter(family -> Names.normal(family.name()).equals(Names.normal(name)))
                .toList();
        if (found.size() > 1) {
            throw new InvalidInputException("two models are named '" + name + "': rename "
                    + found.get(0).getClass().getName() + " or "
                    + found.get(1).getClass().getName());
        }
        return found.stream().findFirst();
    }

    /** The family of that name. The refusal of an unknown one gives the nearest, and what failed to load. */
    public ModelFamily named(String name) {
        return find(name).orElseThrow(() -> new InvalidInputException(unknown(name)));
    }

    /** Says that no family has that name, with the nearest name and whatever failed to load. */
    String unknown(String name) {
        List<String> parts = new ArrayList<>(problems);
        parts.add(
                0,
                Names.unknown(
                        "model", name, families.stream().map(ModelFamily::name).toList()));
        return String.join("; ", parts);
    }

    private static ModelFamily checked(ModelFamily family) {
        try {
            if (family.name().isBlank()) {
                throw new IllegalStateException("its name is blank");
            }
            return family;
        } catch (RuntimeException e) {
            throw new ServiceConfigurationError("Provider " + family.getClass().getName() + " has no name", e);
        }
    }

    private static String problem(Throwable error) {
        Throwable cause = error;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String what = error instanceof ServiceConfigurationError
                ? String.valueOf(error.getMessage()).replace(ModelFamily.class.getName() + ": ", "")
                : error.toString();
        return "a model named in META-INF/services/" + ModelFamily.class.getName() + " cannot be loaded: " + what
                + (cause == error ? "" : " (" + cause + ")");
    }
}
