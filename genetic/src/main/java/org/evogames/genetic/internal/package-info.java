/** The built-in operators of crossover and mutation, and how strings and their scores are stored. It is not API: any release may change it. */
@NullMarked
package org.evogames.genetic.internal;

import org.jspecify.annotations.NullMarked;
