/** The default dialect. Its semantics are those of the package {@code cycle}, unchanged. */
@NullMarked
package org.sedspec.interpreter.posix;

import org.jspecify.annotations.NullMarked;
