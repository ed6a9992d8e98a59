/**
 * Decides which short cuts a run may take. A run is summed up as a set of facts, each short cut lists the facts that it can
 * handle, and any other fact rules it out.
 */
@NullMarked
package org.evogames.learning.internal.plan;

import org.jspecify.annotations.NullMarked;
