/** Scenarios as tests of the JUnit Platform, one for each. */
@NullMarked
package org.sedspec.conformance.junit;

import org.jspecify.annotations.NullMarked;
