package org.sedspec.interpreter.cycle;

import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.tree.SubstituteFlags;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.regex.Matcher;

/** The {@code s} function. */
public final class Substitution implements Action {
    private final State state;
    private final Regexes.Use regex;
    private final Replacement replacement;
    private final SubstituteFlags flags;
    private final Outputs.@Nullable Wfile wfile;
    private @Nullable Runnable beforeFlags;

    public Substitution(Regexes.Use regex, Replacement replacement, SubstituteFlags flags, State state) {
        this.state = state;
        this.regex = regex;
        this.replacement = replacement;
        this.flags = flags;
        this.wfile = flags.file().map(state.outputs::wfile).orElse(null);
    }

    /** Adds a step that follows each replacement, and comes before the p and w flags. */
    public Substitution followedBy(@Nullable Runnable step) {
        beforeFlags = step;
        return this;
    }

    /** Clauses substitute.identical, substitute.print, substitute.write: any replacement counts, even one that changes nothing. */
    @Override
    public Next apply() {
        Matcher match = regex.find();
        if (match != null && advanceToOccurrence(match)) {
            replaceFrom(match);
            state.substituted = true;
            applyFlags();
        }
        return Next.COMMAND;
    }

    private void applyFlags() {
        if (beforeFlags != null) {
            beforeFlags.run();
        }
        if (flags.print()) {
            state.print();
        }
        if (wfile != null) {
            wfile.writeLine(state.patternSpace, state.complete());
        }
    }

    /** Clauses substitute.first, substitute.nth: the first match is the one to replace, unless a number names another. */
    private boolean advanceToOccurrence(Matcher match) {
        for (int count = 1; count < flags.occurrence(); count++) {
            state.observer.matched(match, MatchOutcome.COUNTED);
            if (!advance(match)) {
                return false;
            }
        }
        return true;
    }

    /** Clause substitute.global: with g, every later match in the original text is replaced as well. */
    private void replaceFrom(Matcher match) {
        Space original = state.patternSpace;
        Space result = state.scratch;
        result.clear();
        int copied = original.start();
        do {
            state.observer.matched(match, MatchOutcome.REPLACED);
            result.append(original.bytes(), copied, match.start());
            replacement.appendTo(result, original.bytes(), match);
            copied = match.end();
        } while (flags.global() && advance(match));
        result.append(original.bytes(), copied, original.end());
        original.exchangeWith(result);
    }

    /** Clauses substitute.empty-matches, substitute.empty-after-match: an empty match counts, but not next to another. */
    private boolean advance(Matcher match) {
        while (match.findNext()) {
            if (!match.isEmptyAfterPrevious()) {
                return true;
            }
            state.observer.matched(match, MatchOutcome.IGNORED);
        }
        return false;
    }
}
