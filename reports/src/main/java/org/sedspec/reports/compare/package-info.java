/** Several runs side by side. */
@NullMarked
package org.sedspec.reports.compare;

import org.jspecify.annotations.NullMarked;
