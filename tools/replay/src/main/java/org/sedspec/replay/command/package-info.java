/** Turns other people's sed commands into ones that are safe to run: no expansion, no file name of theirs, no {@code e}. */
@NullMarked
package org.sedspec.replay.command;

import org.jspecify.annotations.NullMarked;
