/** The detectors that every profile has: those for the clauses of POSIX. */
@NullMarked
package org.sedspec.portability.posix;

import org.jspecify.annotations.NullMarked;
