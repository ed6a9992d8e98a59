/**
 * The two local rules of price competition on regular networks, where whole numbers and banded errors make them several
 * times as fast as the general path.
 */
@NullMarked
package org.evogames.learning.internal.shortcuts.local;

import org.jspecify.annotations.NullMarked;
