/** The small files that CI services read: junit.xml, summary.md and badge.svg. */
@NullMarked
package org.sedspec.reports.ci;

import org.jspecify.annotations.NullMarked;
