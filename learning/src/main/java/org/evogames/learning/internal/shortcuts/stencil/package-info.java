/**
 * Synchronous steps on rings and lattices, as passes over whole arrays that the JIT turns into vector instructions.
 */
@NullMarked
package org.evogames.learning.internal.shortcuts.stencil;

import org.jspecify.annotations.NullMarked;
