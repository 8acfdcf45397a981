/** The option parser that all dialects share, and the table with which each dialect drives it. */
@NullMarked
package org.sedspec.interpreter.options;

import org.jspecify.annotations.NullMarked;
