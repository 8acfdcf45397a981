/** The sed under test: in this process, or any command line through Commons Exec. */
@NullMarked
package org.sedspec.conformance.subject;

import org.jspecify.annotations.NullMarked;
