/** The fuzzer: it makes cases, keeps the fair ones, compares a sed with the reference, and shrinks what differs. */
@NullMarked
package org.sedspec.fuzzer;

import org.jspecify.annotations.NullMarked;
