/** How firmly each profile holds each clause, from the table that the build makes from the catalog. */
@NullMarked
package org.sedspec.portability.levels;

import org.jspecify.annotations.NullMarked;
