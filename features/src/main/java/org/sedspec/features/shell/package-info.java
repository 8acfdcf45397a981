/** Trials written as POSIX shell text. */
@NullMarked
package org.sedspec.features.shell;

import org.jspecify.annotations.NullMarked;
