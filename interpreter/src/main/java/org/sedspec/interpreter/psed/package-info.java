/** The dialect of psed, the sed that came with Perl. */
@NullMarked
package org.sedspec.interpreter.psed;

import org.jspecify.annotations.NullMarked;
