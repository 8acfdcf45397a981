package org.sedspec.interpreter.regex;

import org.jspecify.annotations.Nullable;

/** The cheap tests that come before the other engines: where a match can start, and whether there can be one at all. */
final class Candidates {
    private final Automaton program;
    private final Haystack haystack;
    private final RequiredText required;
    private final FirstBytes atStart;
    private final FirstBytes afterStart;
    private @Nullable Dfa anyMatch;

    Candidates(Automaton program, RequiredText required, Haystack haystack) {
        this.program = program;
        this.haystack = haystack;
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
        return worthLooking && required.indexIn(haystack, from) < 0 ? -1 : from(from);
    }

    /** The first position after the character at {@code at} where a match may start, or -1. */
    int after(int at) {
        return at == haystack.end ? -1 : from(haystack.next(at));
    }

    /** Whether a match starts at {@code from} or later. Exact, except that it may be a wrong yes for a back-reference. */
    boolean mayMatchFrom(int from) {
        if (anyMatch == null) {
            anyMatch = new Dfa(program, Subsets.Goal.ANY_MATCH);
        }
        for (int at = from; at >= 0; at = after(anyMatch.stoppedAt())) {
            if (anyMatch.scan(haystack, at) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** The first position from {@code from} on where a match may start, or -1. */
    private int from(int from) {
        int at;
        if (required.isPrefix()) {
            at = required.indexIn(haystack, from);
        } else if (from == haystack.start && (from == haystack.end || atStart.allowed[haystack.bytes[from] & 0xFF])) {
            at = from;
        } else {
            at = isAnchored() ? -1 : afterStart.firstFrom(haystack, from);
        }
        return haystack.end - at < program.shortest() ? -1 : at;
    }
}
