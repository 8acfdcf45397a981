/** What real seds were seen to do on a construct, and the scenarios that can show it. */
@NullMarked
package org.sedspec.lint.evidence;

import org.jspecify.annotations.NullMarked;
