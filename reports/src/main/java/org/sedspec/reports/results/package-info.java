/** What a run found, as immutable records: the content of results.json. */
@NullMarked
package org.sedspec.reports.results;

import org.jspecify.annotations.NullMarked;
