/** How a script is written: the place and the spelling of each of its parts, which the syntax trees leave out. */
@NullMarked
package org.sedspec.grammar.outline;

import org.jspecify.annotations.NullMarked;
