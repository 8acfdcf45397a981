/** Lints and fixes the sed commands that the scanner finds in files: {@code sedspec lint PATH...}. */
@NullMarked
package org.sedspec.repository;

import org.jspecify.annotations.NullMarked;
