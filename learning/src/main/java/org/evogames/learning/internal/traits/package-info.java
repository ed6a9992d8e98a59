/**
 * The built-in meetings and rules for traits, and what the lists of a regrouping stand for.
 */
@NullMarked
package org.evogames.learning.internal.traits;

import org.jspecify.annotations.NullMarked;
