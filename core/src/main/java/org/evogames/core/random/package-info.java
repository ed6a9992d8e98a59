/**
 * Seeded random streams and the samplers that models draw with. Every algorithm here is fixed, so a seed gives the same
 * numbers on every JDK. The exception is what {@link org.evogames.core.random.Distributions} leaves to other libraries.
 */
@NullMarked
package org.evogames.core.random;

import org.jspecify.annotations.NullMarked;
