/** Makes any bytes safe to show, and sets expected text beside actual. */
@NullMarked
package org.sedspec.reports.text;

import org.jspecify.annotations.NullMarked;
