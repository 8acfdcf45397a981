/** The bridge to the templates in src/main/jte, and the files that the pages carry. */
@NullMarked
package org.sedspec.reports.page;

import org.jspecify.annotations.NullMarked;
