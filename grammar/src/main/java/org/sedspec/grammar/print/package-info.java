/** From syntax trees back to script text. */
@NullMarked
package org.sedspec.grammar.print;

import org.jspecify.annotations.NullMarked;
