/** Plug-ins that let PIT mutate the reference with the catalog's scenarios as its only tests. */
@NullMarked
package org.sedspec.sharpness;

import org.jspecify.annotations.NullMarked;
