/** Tells on which systems a command runs. */
@NullMarked
package org.sedspec.scan.system;

import org.jspecify.annotations.NullMarked;
