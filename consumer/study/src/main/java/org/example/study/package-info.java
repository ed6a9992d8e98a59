/** A family on the class path, with parts of its own, a report and the command line. */
@NullMarked
package org.example.study;

import org.jspecify.annotations.NullMarked;
