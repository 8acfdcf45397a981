/** What GNU sed 4.10 adds to the edit cycle and where it departs from it: options, addresses, commands and files. */
@NullMarked
package org.sedspec.interpreter.gnu;

import org.jspecify.annotations.NullMarked;
