/** The --trace account of a run, clause by clause. */
@NullMarked
package org.sedspec.interpreter.trace;

import org.jspecify.annotations.NullMarked;
