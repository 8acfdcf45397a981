/** The definitions of the suite's own locales, which localedef and the reference both read. */
@NullMarked
package org.sedspec.reference.locale;

import org.jspecify.annotations.NullMarked;
