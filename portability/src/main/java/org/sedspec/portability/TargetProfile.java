package org.sedspec.portability;

import java.util.Optional;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.diagnostic.PortabilityIssue;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.portability.detect.Detectors;
import org.sedspec.portability.gnu.GnuDetectors;
import org.sedspec.portability.levels.Edition;
import org.sedspec.portability.levels.LevelTable;
import org.sedspec.portability.levels.Ruling;
import org.sedspec.portability.macos.MacosDetectors;

/**
 * The profiles that a script can be held to. A new one is a line here: its id in the catalog, which gives the levels,
 * and any detectors of its own.
 */
public enum TargetProfile {
    POSIX_2017("posix-2017", Detectors.NONE),
    POSIX_2024("posix-2024", Detectors.NONE),
    PSED("psed", Detectors.NONE),
    QNX("qnx", Detectors.NONE),
    GNU("gnu", GnuDetectors.INSTANCE),
    MACOS("macos", MacosDetectors.INSTANCE);

    private final String profile;

    @SuppressWarnings("ImmutableEnumChecker") // Detectors keep no state outside a run.
    private final Detectors detectors;

    TargetProfile(String profile, Detectors detectors) {
        this.profile = profile;
        this.detectors = detectors;
    }

    public static Optional<TargetProfile> ofProfile(String id) {
        for (TargetProfile target : values()) {
            if (target.profile.equals(id)) {
                return Optional.of(target);
            }
        }
        return Optional.empty();
    }

    /** The id of the catalog's profile for this text. */
    public String profile() {
        return profile;
    }

    public boolean isPosix() {
        return this == POSIX_2017 || this == POSIX_2024;
    }

    /** The edition of POSIX that it is, or that it inherits. */
    public Edition edition() {
        return levels().edition();
    }

    public Detectors detectors() {
        return detectors;
    }

    public Ruling on(PortabilityIssue issue) {
        return levels().on(detectors.issueFor(issue));
    }

    /** As for the note's issue, except where the profile's text goes by the spelling. */
    public Ruling on(PortabilityNote note, ParseResult script) {
        return levels().on(detectors.issueFor(note, script));
    }

    /** On expecting this refusal: where no text demands it, another sed may run the script. */
    Optional<Ruling> on(ParseResult.Refused refused) {
        return detectors.issueFor(refused).map(levels()::on);
    }

    public LevelTable levels() {
        return LevelTable.of(profile);
    }
}
