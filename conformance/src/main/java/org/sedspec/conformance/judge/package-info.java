/** Compares what a sed did with what a scenario accepts. */
@NullMarked
package org.sedspec.conformance.judge;

import org.jspecify.annotations.NullMarked;
