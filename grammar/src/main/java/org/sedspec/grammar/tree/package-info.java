/** The immutable syntax trees of scripts and regular expressions. */
@NullMarked
package org.sedspec.grammar.tree;

import org.jspecify.annotations.NullMarked;
