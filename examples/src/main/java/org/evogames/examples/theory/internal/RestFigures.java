package org.evogames.examples.theory.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.evogames.examples.replicate.internal.Rounding;
import org.evogames.learning.RestPoint;

/** A {@link RestPoint} as tables and pictures show it, in a form that can be stored and read back. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record RestFigures(double[] shares, String stability, boolean isolated, String eigenvalues) {

    static RestFigures of(RestPoint point) {
        String eigenvalues = point.eigenvalues().stream()
                .filter(value -> value.imaginary() >= 0)
                .map(value -> Rounding.brief(value.real())
                        + (value.imaginary() > 0 ? "+-" + Rounding.brief(value.imaginary()) + "i" : ""))
                .collect(Collectors.joining(", "));
        return new RestFigures(
                point.shares(), point.stability().name().toLowerCase(Locale.ROOT), point.isIsolated(), eigenvalues);
    }

    /** The shares, the stability and the eigenvalues, for a row of a table. */
    List<Object> cells() {
        return Table.row(
                Table.shares(shares),
                stability + (isolated ? "" : ", in a continuum"),
                eigenvalues.isEmpty() ? "none: not smooth here" : eigenvalues);
    }
}
