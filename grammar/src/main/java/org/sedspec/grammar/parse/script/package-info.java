/** The support code of the script grammar, and the builders that turn its parse trees into commands. */
@NullMarked
package org.sedspec.grammar.parse.script;

import org.jspecify.annotations.NullMarked;
