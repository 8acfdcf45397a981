/** For each finding, what to write instead. */
@NullMarked
package org.sedspec.lint.rewrite;

import org.jspecify.annotations.NullMarked;
