/**
 * What agents do in their turns. A model describes a step as stages of parts, and in a run each part becomes an act, to which
 * a schedule gives the agents.
 */
@NullMarked
package org.evogames.learning.internal.acts;

import org.jspecify.annotations.NullMarked;
