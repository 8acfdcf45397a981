/** Finds the sed commands in a piece of shell code. */
@NullMarked
package org.sedspec.scan.shell;

import org.jspecify.annotations.NullMarked;
