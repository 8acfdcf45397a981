/** Finds what is not portable in a sed command line, without running it. Only {@code report} touches a file. */
@NullMarked
package org.sedspec.lint;

import org.jspecify.annotations.NullMarked;
