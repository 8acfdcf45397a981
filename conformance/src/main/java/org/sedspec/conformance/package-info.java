/** The supported API for judging a sed written in Java. Every package below this one is internal. */
@NullMarked
package org.sedspec.conformance;

import org.jspecify.annotations.NullMarked;
