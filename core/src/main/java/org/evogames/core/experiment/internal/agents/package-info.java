/**
 * Turns a run's agents and links into rows of {@code agents.csv} and {@code links.csv}. The rows go to the journal as a run
 * makes them, and from there to the files.
 */
@NullMarked
package org.evogames.core.experiment.internal.agents;

import org.jspecify.annotations.NullMarked;
