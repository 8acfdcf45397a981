/** Builds the suite's own locale for a sed, and finds out whether the sed can load it. */
@NullMarked
package org.sedspec.conformance.locale;

import org.jspecify.annotations.NullMarked;
