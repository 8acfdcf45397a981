/** The command lines of refsed, psed and s2p. */
@NullMarked
package org.sedspec.reference.cli;

import org.jspecify.annotations.NullMarked;
