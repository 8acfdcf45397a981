package org.sedspec.portability;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.sedspec.grammar.diagnostic.Edition;
import org.sedspec.grammar.diagnostic.Level;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.diagnostic.SyntaxError;

/** The text that a run is held to. What one that is not POSIX takes from POSIX stands in its profile's file. */
public enum TargetProfile {
    POSIX_2017("posix-2017"),
    POSIX_2024("posix-2024"),
    PSED("psed"),
    QNX("qnx"),
    GNU("gnu");

    /** Each is read when it is first needed. */
    private static final Map<TargetProfile, Inheritance> INHERITANCES = new ConcurrentHashMap<>();

    private final String profile;

    TargetProfile(String profile) {
        this.profile = profile;
    }

    public static Optional<TargetProfile> ofProfile(String id) {
        for (TargetProfile standard : values()) {
            if (standard.profile.equals(id)) {
                return Optional.of(standard);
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
        if (isPosix()) {
            return this == POSIX_2017 ? Edition.POSIX_2017 : Edition.POSIX_2024;
        }
        return inheritance().edition();
    }

    /** Syntax that a page leaves to POSIX passes as it does there; what the page adds, its dialect does not note. */
    public Ruling on(ScriptIssue issue) {
        Edition edition = edition();
        Ruling inPosix = own(new Ruling(issue.level(edition), issue.clause(edition), issue.description()));
        return this == GNU ? GnuRulings.on(issue, inherited(inPosix)) : inPosix;
    }

    /** As for its kind, except where the text goes by the spelling. */
    public Ruling on(PortabilityNote note) {
        return this == GNU ? GnuRulings.on(note, on(note.issue())) : on(note.issue());
    }

    /** On expecting this refusal: where no text demands it, another sed may run the script. */
    Ruling on(SyntaxError error) {
        Ruling general = error.issue()
                .map(this::on)
                .orElse(on(ScriptIssue.MALFORMED_SCRIPT).as(Level.SPECIFIED));
        return this == GNU ? GnuRulings.on(error, general) : general;
    }

    public Ruling on(RunIssue issue) {
        Ruling inPosix = own(issue.in(edition()));
        if (issue.isOwn()) {
            return inPosix.clause().startsWith(profile + ".") ? inPosix : inPosix.as(Level.SPECIFIED);
        }
        if (this == GNU) {
            return GnuRulings.on(issue, inherited(inPosix));
        }
        return isPosix() || isBeyondPage(issue) ? inPosix : inherited(inPosix);
    }

    /** How other seds misread POSIX is nothing to a script that is written for one sed. */
    private Ruling own(Ruling inPosix) {
        return inPosix.level() == Level.MISREAD && !isPosix() ? inPosix.as(Level.SPECIFIED) : inPosix;
    }

    private Ruling inherited(Ruling inPosix) {
        return inPosix.as(inheritance().level(inPosix.clause(), inPosix.level()));
    }

    /** The page has a clause of its own in place of POSIX's, which stops short of this case. */
    private boolean isBeyondPage(RunIssue issue) {
        return switch (issue) {
            case EXTENDED_OPTION, EXTENSION_OPTION, INCOMPLETE_LINE, LIST_MULTIBYTE -> true;
            case REPEATED_DASH -> this == PSED;
            default -> false;
        };
    }

    boolean takesPosixAsCustom() {
        return !isPosix() && inheritance().takesAsCustom();
    }

    /** Whether a clause that POSIX requires is only a custom here. */
    boolean borrows(String clause) {
        return !clause.startsWith(profile + ".") && inheritance().level(clause, Level.SPECIFIED) == Level.CUSTOMARY;
    }

    private Inheritance inheritance() {
        return INHERITANCES.computeIfAbsent(this, standard -> new Inheritance(standard.profile));
    }
}
