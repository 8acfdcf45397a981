/** Groups a run's failures by what most likely explains them. docs/running.md gives the method. */
@NullMarked
package org.sedspec.conformance.cause;

import org.jspecify.annotations.NullMarked;
