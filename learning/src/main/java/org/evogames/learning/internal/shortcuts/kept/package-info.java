/**
 * Short cuts that keep payoffs from one revision to the next, and bring them up to date when an agent switches or a link changes.
 */
@NullMarked
package org.evogames.learning.internal.shortcuts.kept;

import org.jspecify.annotations.NullMarked;
