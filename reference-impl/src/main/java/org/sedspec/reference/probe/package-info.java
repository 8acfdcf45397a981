/** A run on a budget, for programs that generate scripts. */
@NullMarked
package org.sedspec.reference.probe;

import org.jspecify.annotations.NullMarked;
