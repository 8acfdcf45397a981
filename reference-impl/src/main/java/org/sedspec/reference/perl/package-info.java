/** The s2p translator: from a script to a stand-alone Perl program that edits as the psed dialect does. */
@NullMarked
package org.sedspec.reference.perl;

import org.jspecify.annotations.NullMarked;
