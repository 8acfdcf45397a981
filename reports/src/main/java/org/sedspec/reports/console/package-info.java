/** What the commands print on a terminal. */
@NullMarked
package org.sedspec.reports.console;

import org.jspecify.annotations.NullMarked;
