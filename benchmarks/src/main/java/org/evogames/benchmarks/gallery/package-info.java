/**
 * The gallery's models as a capable Java user would write each without the library: primitive arrays, {@link
 * java.util.SplittableRandom} and {@link Math#exp}. Each plays the rules of its model, and returns one of its metrics.
 */
@NullMarked
package org.evogames.benchmarks.gallery;

import org.jspecify.annotations.NullMarked;
