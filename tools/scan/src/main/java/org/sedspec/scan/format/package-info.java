/** Finds the shell code in each kind of file. */
@NullMarked
package org.sedspec.scan.format;

import org.jspecify.annotations.NullMarked;
