/** Runs a trial on a subject in a directory of its own, and records all that can be seen of it. */
@NullMarked
package org.sedspec.conformance.trial;

import org.jspecify.annotations.NullMarked;
