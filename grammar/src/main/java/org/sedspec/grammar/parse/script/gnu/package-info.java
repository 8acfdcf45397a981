/** The support code of GNU sed's grammar, and the builders that turn its parse trees into commands. */
@NullMarked
package org.sedspec.grammar.parse.script.gnu;

import org.jspecify.annotations.NullMarked;
