/** The points on which POSIX sed, psed and QNX sed differ. */
@NullMarked
package org.sedspec.interpreter.dialect;

import org.jspecify.annotations.NullMarked;
