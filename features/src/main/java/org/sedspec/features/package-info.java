/** The clause catalog: feature files read as clauses and scenarios. */
@NullMarked
package org.sedspec.features;

import org.jspecify.annotations.NullMarked;
