package org.evogames.core.internal;

import java.util.List;

/**
 * A typed matrix with labels, which {@link org.evogames.core.Point#of} takes as a value. The explorer gives one for a
 * file's matrix whose numbers were changed, so that the strategies keep their names.
 *
 * @param text the matrix as it is typed
 * @param rowLabels one for each row, or none
 * @param columnLabels one for each column, or none
 */
public record LabelledMatrix(String text, List<String> rowLabels, List<String> columnLabels) {
    /** The text alone, as which a value is read. */
    @Override
    public String toString() {
        return text;
    }
}
