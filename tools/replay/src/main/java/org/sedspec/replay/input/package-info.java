/** Makes inputs that exercise a script, from its syntax trees. */
@NullMarked
package org.sedspec.replay.input;

import org.jspecify.annotations.NullMarked;
