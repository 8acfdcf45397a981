/** The step vocabulary, and what a scenario's steps add up to: a trial and its accepted outcomes. */
@NullMarked
package org.sedspec.features.steps;

import org.jspecify.annotations.NullMarked;
