package org.sedspec.reference.strict;

import java.util.Optional;
import org.sedspec.grammar.diagnostic.Edition;
import org.sedspec.reference.dialect.Dialect;

/** The text that a run is held to. The pages of psed and QNX fall back on POSIX.1-2017. */
public enum Profile {
    POSIX_2017(Edition.POSIX_2017),
    POSIX_2024(Edition.POSIX_2024),
    PSED(Edition.POSIX_2017),
    QNX(Edition.POSIX_2017);

    final Edition edition;

    Profile(Edition edition) {
        this.edition = edition;
    }

    /** The profile that {@code --strict} or {@code --strict=YEAR} means in a dialect, if it means one. */
    public static Optional<Profile> of(Dialect dialect, Optional<String> year) {
        return switch (dialect.name() + year.map(value -> "=" + value).orElse("")) {
            case "posix", "posix=2017" -> Optional.of(POSIX_2017);
            case "posix=2024" -> Optional.of(POSIX_2024);
            case "psed" -> Optional.of(PSED);
            case "qnx" -> Optional.of(QNX);
            default -> Optional.empty();
        };
    }
}
