package org.sedspec.conformance.subject;

import java.nio.file.Path;

/** Where an outside sed finds the suite's own locale, or why it cannot. */
public sealed interface LocaleDirectory {
    /** The value for LOCPATH. */
    record At(Path path) implements LocaleDirectory {}

    /** The reason is that of each skip. */
    record None(String reason) implements LocaleDirectory {}
}
