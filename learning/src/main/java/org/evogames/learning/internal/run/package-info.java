/**
 * The one run behind both kinds of model. It holds the state, asks the planner for an engine, and plays a step as stages and
 * events.
 */
@NullMarked
package org.evogames.learning.internal.run;

import org.jspecify.annotations.NullMarked;
