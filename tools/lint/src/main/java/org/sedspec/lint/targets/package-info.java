/** Judges a sed command by the seds that it must run on: {@code sedspec lint --for}. */
@NullMarked
package org.sedspec.lint.targets;

import org.jspecify.annotations.NullMarked;
