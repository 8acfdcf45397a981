package org.sedspec.reference.strict;

import java.util.Optional;
import java.util.Set;
import org.sedspec.grammar.diagnostic.Edition;
import org.sedspec.grammar.diagnostic.Reliance;
import org.sedspec.reference.dialect.Dialect;

/** The text that a run is held to. The pages of psed and QNX fall back on POSIX.1-2017. */
public enum Standard {
    POSIX_2017(Edition.POSIX_2017, Set.of()),
    POSIX_2024(Edition.POSIX_2024, Set.of()),
    PSED(
            Edition.POSIX_2017,
            Set.of("queue.before-next", "queue.on-quit", "append-next.end-of-input", "replacement.unmatched-group")),
    QNX(
            Edition.POSIX_2017,
            Set.of(
                    "queue.before-next",
                    "append-next.end-of-input",
                    "replacement.unmatched-group",
                    "address.last-line",
                    "get.append",
                    "hold.append",
                    "next.end-of-input",
                    "read.unreadable",
                    "replacement.ampersand",
                    "replacement.group",
                    "empty-regex.last-used"));

    final Edition edition;

    /** The steps of a run that the profile's page does not describe, by their clause in POSIX. */
    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    final Set<String> silentOn;

    Standard(Edition edition, Set<String> silentOn) {
        this.silentOn = silentOn;
        this.edition = edition;
    }

    public Ruling on(Reliance reliance) {
        return new Ruling(reliance.standing(edition), reliance.clause(edition), reliance.description());
    }

    public Ruling on(RunReliance reliance) {
        return new Ruling(reliance.standing(this), reliance.clause, reliance.description);
    }

    /** The profile that {@code --strict} or {@code --strict=YEAR} means in a dialect, if it means one. */
    public static Optional<Standard> of(Dialect dialect, Optional<String> year) {
        return switch (dialect.name() + year.map(value -> "=" + value).orElse("")) {
            case "posix", "posix=2017" -> Optional.of(POSIX_2017);
            case "posix=2024" -> Optional.of(POSIX_2024);
            case "psed" -> Optional.of(PSED);
            case "qnx" -> Optional.of(QNX);
            default -> Optional.empty();
        };
    }
}
