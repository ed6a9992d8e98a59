/**
 * What people's tables have in common, whatever they hold: separators, comments, fences, titles, decimal marks, flags and
 * labels. {@link org.evogames.core.internal.table.HeadedTable} reads a table by the names of its columns, and {@link
 * org.evogames.core.internal.table.TableText} gives the rows of any other. It is not API: any release may change it.
 */
@NullMarked
package org.evogames.core.internal.table;

import org.jspecify.annotations.NullMarked;
