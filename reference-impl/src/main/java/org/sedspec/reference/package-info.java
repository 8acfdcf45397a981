/** The supported API of the reference sed; every package below this one is internal. */
@NullMarked
package org.sedspec.reference;

import org.jspecify.annotations.NullMarked;
