/**
 * The state of a run, and the views through which the rules of users read and change it: individuals, the network and the cells of a grid.
 */
@NullMarked
package org.evogames.learning.internal.world;

import org.jspecify.annotations.NullMarked;
