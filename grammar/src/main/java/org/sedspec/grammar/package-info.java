/** The way in: from a script's sources and a dialect's syntax to a tree or an error. */
@NullMarked
package org.sedspec.grammar;

import org.jspecify.annotations.NullMarked;
