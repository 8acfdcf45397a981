/** The baseline of expected failures. */
@NullMarked
package org.sedspec.conformance.gate;

import org.jspecify.annotations.NullMarked;
