/** The macos profile's own detectors. */
@NullMarked
package org.sedspec.portability.macos;

import org.jspecify.annotations.NullMarked;
