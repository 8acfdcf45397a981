/** Stands in for the little of the reference that only a JVM can run. */
@NullMarked
package org.sedspec.playground.browser;

import org.jspecify.annotations.NullMarked;
