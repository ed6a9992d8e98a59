/**
 * Models in {@code .java} files: compiling and loading the one that a user names, and writing new ones from the gallery.
 * {@link org.evogames.examples.source.internal.ModelFile} is the only way to the compiler.
 */
@NullMarked
package org.evogames.examples.source.internal;

import org.jspecify.annotations.NullMarked;
