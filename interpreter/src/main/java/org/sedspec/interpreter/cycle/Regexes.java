package org.sedspec.interpreter.cycle;

import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.regex.Lines;
import org.sedspec.interpreter.regex.Matcher;

/** Applies REs to the pattern space, and remembers the one that the empty RE stands for. */
public final class Regexes {
    private final Settings settings;
    private final Space patternSpace;
    private final Observer observer;
    private final boolean remembersFailures;

    /** Clause cycle.keeps-last-regex: only a later RE replaces it. */
    private @Nullable CompiledRegex last;

    private boolean anyMatched;

    Regexes(Settings settings, Space patternSpace, Observer observer) {
        this.settings = settings;
        this.patternSpace = patternSpace;
        this.observer = observer;
        this.remembersFailures = !settings.emptyRegexIsLastMatched();
    }

    public Use compile(Pattern pattern, boolean ignoreCase, Lines lines, Position position) {
        Matcher matcher = Matcher.compile(pattern, settings.encoding(), ignoreCase, lines);
        return use(new CompiledRegex(pattern, ignoreCase, matcher), position);
    }

    /** For a dialect that makes the matcher itself. */
    public Use use(CompiledRegex regex, Position position) {
        return new Use(regex, position);
    }

    /** What the empty RE would now stand for. */
    public @Nullable CompiledRegex last() {
        return last;
    }

    /** One place where a RE stands in the script. */
    public final class Use {
        private final CompiledRegex written;
        private final boolean empty;
        private final Position position;

        private Use(CompiledRegex written, Position position) {
            this.written = written;
            this.empty = written.pattern().isEmpty();
            this.position = position;
        }

        /** Whether the RE matches anywhere in the pattern space. */
        public boolean matches() {
            CompiledRegex regex = resolve();
            boolean found = regex.matcher().test(patternSpace.bytes(), patternSpace.start(), patternSpace.end());
            remember(regex, found);
            return found;
        }

        /** The matcher, standing at the first match in the pattern space; null if there is none. */
        @Nullable
        Matcher find() {
            CompiledRegex regex = resolve();
            boolean found = regex.matcher().find(patternSpace.bytes(), patternSpace.start(), patternSpace.end());
            remember(regex, found);
            return found ? regex.matcher() : null;
        }

        /**
         * Clauses empty-regex.last-used, empty-regex.run-time, empty-regex.none: the empty RE is the last one used as
         * the script ran. With none it is an error.
         */
        private CompiledRegex resolve() {
            if (!empty) {
                return written;
            }
            observer.emptyRegexMet(last);
            if (last == null) {
                throw new Failure(ExitStatus.BAD_SCRIPT_OR_USAGE, position + ": no previous regular expression");
            }
            return last;
        }

        /** Clause empty-regex.failed-match: a RE that fails counts too, unless the settings ask for the last match. */
        private void remember(CompiledRegex regex, boolean found) {
            anyMatched |= found;
            if (found || remembersFailures || !anyMatched) {
                last = regex;
            }
            observer.searched(regex, found);
        }
    }
}
