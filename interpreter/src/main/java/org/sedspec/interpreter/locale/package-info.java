/** The definitions of the suite's own locales, which localedef and the reference both read. */
@NullMarked
package org.sedspec.interpreter.locale;

import org.jspecify.annotations.NullMarked;
