package org.evogames.examples.explorer.internal.live;

import java.util.List;
import java.util.Optional;
import org.evogames.core.ModelFamily;

/**
 * A family that a page may choose.
 *
 * @param argument what stands for it in a command: its name or its file. Empty if only its own program knows it
 */
public record OfferedModel(ModelFamily family, Optional<String> argument) {
    /** The family under its name, if it is among those that the command line has {@code registered}. */
    public static OfferedModel among(List<ModelFamily> registered, ModelFamily family) {
        boolean known = registered.stream()
                .anyMatch(other ->
                        other.getClass() == family.getClass() && other.name().equals(family.name()));
        return new OfferedModel(family, known ? Optional.of(family.name()) : Optional.empty());
    }

    /** The family in {@code file}. */
    public static OfferedModel inFile(String file, ModelFamily family) {
        return new OfferedModel(family, Optional.of(file));
    }
}
