/** The catalog as a reader wants it: shell sessions, chapters, the grammar and the traceability table. */
@NullMarked
package org.sedspec.reports.spec;

import org.jspecify.annotations.NullMarked;
