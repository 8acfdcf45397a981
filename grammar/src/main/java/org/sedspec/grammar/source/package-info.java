/** Where a script's characters come from: sources, encodings and positions. */
@NullMarked
package org.sedspec.grammar.source;

import org.jspecify.annotations.NullMarked;
