/** The sedspec command. */
@NullMarked
package org.sedspec.cli;

import org.jspecify.annotations.NullMarked;
