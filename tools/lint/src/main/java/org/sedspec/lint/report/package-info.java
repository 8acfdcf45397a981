/** Reads script files, and shows findings with what the published seds do. */
@NullMarked
package org.sedspec.lint.report;

import org.jspecify.annotations.NullMarked;
