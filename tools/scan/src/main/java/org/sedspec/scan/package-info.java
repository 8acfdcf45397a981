/** Finds the sed commands under some paths. It runs none of them. */
@NullMarked
package org.sedspec.scan;

import org.jspecify.annotations.NullMarked;
