/** Runs the sed commands of real scripts on a sed and on the reference, and compares the two. */
@NullMarked
package org.sedspec.replay;

import org.jspecify.annotations.NullMarked;
