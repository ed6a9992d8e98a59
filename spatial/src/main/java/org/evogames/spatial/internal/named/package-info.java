/**
 * From named nodes and edges, as a source lists them, to a topology or to weighted, directed links. It numbers the
 * nodes, and counts what it drops.
 */
@NullMarked
package org.evogames.spatial.internal.named;

import org.jspecify.annotations.NullMarked;
