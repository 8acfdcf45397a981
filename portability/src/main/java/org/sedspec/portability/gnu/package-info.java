/** The gnu profile's own detectors. */
@NullMarked
package org.sedspec.portability.gnu;

import org.jspecify.annotations.NullMarked;
