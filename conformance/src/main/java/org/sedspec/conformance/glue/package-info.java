/** The glue by which stock Cucumber runs the feature files. Its package name and its properties are a contract. */
@NullMarked
package org.sedspec.conformance.glue;

import org.jspecify.annotations.NullMarked;
