/** The registry of dialects. The edit cycle, the matcher and each dialect are in the packages below. */
@NullMarked
package org.sedspec.interpreter;

import org.jspecify.annotations.NullMarked;
