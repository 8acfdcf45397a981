package org.sedspec.reference.regex;

import org.jspecify.annotations.Nullable;

/** The cheap tests that come before the other engines: where a match can start, and whether there can be one at all. */
final class Candidates {
    private final Program program;
    private final Subject subject;
    private final RequiredText required;
    private final FirstBytes atStart;
    private final FirstBytes afterStart;
    private @Nullable Dfa anyMatch;

    Candidates(Program program, RequiredText required, Subject subject) {
        this.program = program;
        this.subject = subject;
        this.required = required;
        this.atStart = new FirstBytes(program.start(), false);
        this.afterStart = new FirstBytes(program.start(), true);
    }

    /** Whether a match can start only where the text does. */
    boolean isAnchored() {
        return afterStart.isImpossible();
    }

    /** Like {@link #from}, but first looks for the text that every match holds. */
    int first(int from) {
        boolean worthLooking = !required.isPrefix() && !isAnchored();
        return worthLooking && required.indexIn(subject, from) < 0 ? -1 : from(from);
    }

    /** The first position after the character at {@code at} where a match may start, or -1. */
    int after(int at) {
        return at == subject.end ? -1 : from(subject.next(at));
    }

    /** Whether a match starts at {@code from} or later. Exact, except that it may be a wrong yes for a back-reference. */
    boolean mayMatchFrom(int from) {
        if (anyMatch == null) {
            anyMatch = new Dfa(program, Subsets.Goal.ANY_MATCH);
        }
        for (int at = from; at >= 0; at = after(anyMatch.stoppedAt())) {
            if (anyMatch.scan(subject, at) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** The first position from {@code from} on where a match may start, or -1. */
    private int from(int from) {
        int at;
        if (required.isPrefix()) {
            at = required.indexIn(subject, from);
        } else if (from == subject.start && (from == subject.end || atStart.allowed[subject.bytes[from] & 0xFF])) {
            at = from;
        } else {
            at = isAnchored() ? -1 : afterStart.firstFrom(subject, from);
        }
        return subject.end - at < program.shortest() ? -1 : at;
    }
}
