/**
 * Genetic learning for any game in which an agent can tell what another action would have earned. Start at
 * {@link org.evogames.genetic.GeneticModel}; each of its operators is a small interface that a lambda can replace.
 * {@link org.evogames.genetic.Genome} is a string of any length, for a population whose agents are bred from each other.
 */
@NullMarked
package org.evogames.genetic;

import org.jspecify.annotations.NullMarked;
