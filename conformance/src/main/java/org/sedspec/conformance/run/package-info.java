/** One run of the suite: selection, scheduling and the results. */
@NullMarked
package org.sedspec.conformance.run;

import org.jspecify.annotations.NullMarked;
