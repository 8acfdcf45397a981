/** The sedspec command. */
@NullMarked
package org.sedspec.conformance.cli;

import org.jspecify.annotations.NullMarked;
