/** What a dialect is, and what it is given. The dialects themselves have a package each. */
@NullMarked
package org.sedspec.interpreter.dialect;

import org.jspecify.annotations.NullMarked;
