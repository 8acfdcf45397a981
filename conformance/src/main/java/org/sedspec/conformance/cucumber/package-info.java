/** The step definitions, and Cucumber's runner over the catalog's scenarios. */
@NullMarked
package org.sedspec.conformance.cucumber;

import org.jspecify.annotations.NullMarked;
