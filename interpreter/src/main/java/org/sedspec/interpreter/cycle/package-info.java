/** The edit cycle: addresses, functions and the state that they share. */
@NullMarked
package org.sedspec.interpreter.cycle;

import org.jspecify.annotations.NullMarked;
