/** What runs in the playground's worker. TeaVM compiles it, with the reference and the lint, to JavaScript. */
@NullMarked
package org.sedspec.playground;

import org.jspecify.annotations.NullMarked;
