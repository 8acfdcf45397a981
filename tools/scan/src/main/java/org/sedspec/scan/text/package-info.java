/** Text that remembers where in a file each character came from, and through which quotes. */
@NullMarked
package org.sedspec.scan.text;

import org.jspecify.annotations.NullMarked;
