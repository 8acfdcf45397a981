/** The ways in: each class writes one kind of report into a directory. */
@NullMarked
package org.sedspec.reports;

import org.jspecify.annotations.NullMarked;
