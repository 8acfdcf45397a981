/** What the parsers of scripts and of REs share: the text, the notes, chosen delimiters and the first error. */
@NullMarked
package org.sedspec.grammar.parse;

import org.jspecify.annotations.NullMarked;
