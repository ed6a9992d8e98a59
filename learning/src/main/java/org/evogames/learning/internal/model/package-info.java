/**
 * The description of a model. A builder fills a draft, and a design holds its parts checked against each other: links,
 * strategies, traits, and the stages and events of a step.
 */
@NullMarked
package org.evogames.learning.internal.model;

import org.jspecify.annotations.NullMarked;
