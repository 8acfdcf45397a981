/** The ANTLR grammars' support code, and the builders that turn parse trees into syntax trees. */
@NullMarked
package org.sedspec.grammar.parse;

import org.jspecify.annotations.NullMarked;
