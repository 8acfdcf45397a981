/** The dialect of the sed of QNX. */
@NullMarked
package org.sedspec.interpreter.qnx;

import org.jspecify.annotations.NullMarked;
