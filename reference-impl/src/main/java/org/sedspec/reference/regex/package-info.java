/** The POSIX matcher. {@link org.sedspec.reference.regex.Matcher} is the way in, and says how the parts fit. */
@NullMarked
package org.sedspec.reference.regex;

import org.jspecify.annotations.NullMarked;
