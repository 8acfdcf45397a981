/** Measures the launchers from outside, as a user would. Each class named {@code ...Rows} is one part of the table. */
@NullMarked
package org.sedspec.benchmark;

import org.jspecify.annotations.NullMarked;
