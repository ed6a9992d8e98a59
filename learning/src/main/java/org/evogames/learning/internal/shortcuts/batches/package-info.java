/**
 * The short cut that plays the revisions of one population in batches, and the loops that let it skip revisions or play many
 * at once. {@link org.evogames.learning.internal.shortcuts.batches.Batches} chooses among those.
 */
@NullMarked
package org.evogames.learning.internal.shortcuts.batches;

import org.jspecify.annotations.NullMarked;
