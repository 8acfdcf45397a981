/** What a detector is given, and how it reports. A detector names an issue and a place, and never a level. */
@NullMarked
package org.sedspec.portability.detect;

import org.jspecify.annotations.NullMarked;
