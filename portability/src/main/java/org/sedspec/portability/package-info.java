/** The profiles that a script can be held to, and {@code --strict}, which holds a run to one. */
@NullMarked
package org.sedspec.portability;

import org.jspecify.annotations.NullMarked;
