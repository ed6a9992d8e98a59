/**
 * Hands each agent to the protocol or the learner of its role, and shows learners their plays.
 */
@NullMarked
package org.evogames.learning.internal.roles;

import org.jspecify.annotations.NullMarked;
