/** What a run needs of the system round it: files and commands, and the real ones on disk. */
@NullMarked
package org.sedspec.interpreter.platform;

import org.jspecify.annotations.NullMarked;
