/**
 * Quicker rules for particular protocols, games and links, each of which chooses with the chances of the general rule.
 * {@link org.evogames.learning.internal.shortcuts.rules.BatchRules} chooses among them.
 */
@NullMarked
package org.evogames.learning.internal.shortcuts.rules;

import org.jspecify.annotations.NullMarked;
