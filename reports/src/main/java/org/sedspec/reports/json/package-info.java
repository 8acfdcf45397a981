/** results.json, written and read. */
@NullMarked
package org.sedspec.reports.json;

import org.jspecify.annotations.NullMarked;
