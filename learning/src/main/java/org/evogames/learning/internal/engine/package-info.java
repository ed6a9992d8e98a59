/**
 * The plain engine, which plays any model from its definitions, and the contract that a faster engine has to meet.
 */
@NullMarked
package org.evogames.learning.internal.engine;

import org.jspecify.annotations.NullMarked;
