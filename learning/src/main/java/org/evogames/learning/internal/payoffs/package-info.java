/**
 * What the agents of a run earn, worked out from the definition of the game. There is a class for each way in which a game can be given.
 */
@NullMarked
package org.evogames.learning.internal.payoffs;

import org.jspecify.annotations.NullMarked;
