/**
 * The one general implementation of each protocol. A rule reads an agent's surroundings and draws what the agent takes next,
 * whether that is a strategy or another agent's traits.
 */
@NullMarked
package org.evogames.learning.internal.rules;

import org.jspecify.annotations.NullMarked;
