/** Bytes in and out: the spaces, input lines, buffered output and files by their exact names. */
@NullMarked
package org.sedspec.interpreter.io;

import org.jspecify.annotations.NullMarked;
