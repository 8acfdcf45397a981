/** The dialect of the sed of macOS. Where the program departs from its manual pages, this follows the program. */
@NullMarked
package org.sedspec.interpreter.macos;

import org.jspecify.annotations.NullMarked;
