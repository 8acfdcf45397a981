/** What the parser says about a script: errors and portability notes. */
@NullMarked
package org.sedspec.grammar.diagnostic;

import org.jspecify.annotations.NullMarked;
