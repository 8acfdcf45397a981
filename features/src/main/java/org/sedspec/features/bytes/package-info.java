/** Exact byte strings, the notation that makes them visible, and the decoding of users' text files. */
@NullMarked
package org.sedspec.features.bytes;

import org.jspecify.annotations.NullMarked;
