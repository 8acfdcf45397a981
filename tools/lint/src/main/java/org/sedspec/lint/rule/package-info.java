/** Checks of a parsed script that go beyond the grammar's notes. */
@NullMarked
package org.sedspec.lint.rule;

import org.jspecify.annotations.NullMarked;
