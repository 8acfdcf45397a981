/** The grammar of the sed of macOS, and what makes trees of its scripts. */
@NullMarked
package org.sedspec.grammar.parse.script.macos;

import org.jspecify.annotations.NullMarked;
