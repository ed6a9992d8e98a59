/**
 * The engine, which plays the stages of a run, and the loop that gives agents their turns.
 */
@NullMarked
package org.evogames.learning.internal.engine;

import org.jspecify.annotations.NullMarked;
