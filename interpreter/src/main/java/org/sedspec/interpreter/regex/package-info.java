/** The POSIX matcher. {@link org.sedspec.interpreter.regex.Matcher} is the way in, and says how the parts fit. */
@NullMarked
package org.sedspec.interpreter.regex;

import org.jspecify.annotations.NullMarked;
