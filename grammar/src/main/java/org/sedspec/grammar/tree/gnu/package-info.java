/** The nodes that GNU sed adds to the syntax trees. */
@NullMarked
package org.sedspec.grammar.tree.gnu;

import org.jspecify.annotations.NullMarked;
