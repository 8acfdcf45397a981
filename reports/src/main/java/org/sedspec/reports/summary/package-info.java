/** A run counted and put into words once, so that all its reports agree. */
@NullMarked
package org.sedspec.reports.summary;

import org.jspecify.annotations.NullMarked;
