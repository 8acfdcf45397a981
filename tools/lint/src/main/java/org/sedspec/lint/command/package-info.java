/** A sed command line and its script as text, with the place of each part. */
@NullMarked
package org.sedspec.lint.command;

import org.jspecify.annotations.NullMarked;
