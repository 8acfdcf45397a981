/** The playground's page, and the links that lead to it. */
@NullMarked
package org.sedspec.reports.play;

import org.jspecify.annotations.NullMarked;
