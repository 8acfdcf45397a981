/** A sed that lives elsewhere: the shell script that runs the scenarios there, and the record that comes back. */
@NullMarked
package org.sedspec.conformance.kit;

import org.jspecify.annotations.NullMarked;
