/**
 * The check that a user's own topology is the simple undirected graph that it promises to be. It is not API: any release
 * may change it.
 */
@NullMarked
package org.evogames.spatial.internal.check;

import org.jspecify.annotations.NullMarked;
