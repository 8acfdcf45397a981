/** The --strict check: what a script or a run relies on beyond its text. */
@NullMarked
package org.sedspec.portability;

import org.jspecify.annotations.NullMarked;
