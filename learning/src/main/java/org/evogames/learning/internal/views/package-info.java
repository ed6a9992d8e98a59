/**
 * Turns the state of a run into pictures and tables, and lets the explorer edit it through them.
 */
@NullMarked
package org.evogames.learning.internal.views;

import org.jspecify.annotations.NullMarked;
