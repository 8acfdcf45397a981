/** The support code of the RE grammar, and the builders that turn its parse trees into syntax trees. */
@NullMarked
package org.sedspec.grammar.parse.regex;

import org.jspecify.annotations.NullMarked;
