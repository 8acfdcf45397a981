package org.sedspec.grammar.parse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.Limits;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.diagnostic.Reliance;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.source.Encoding;

/** What the builders share during one parse: the text, the dialect, the notes so far, and the way to give up. */
public final class Parsing {
    /** Unwinds ANTLR's recursive descent at the first error. */
    public static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        public final transient SyntaxError error;

        private Refusal(SyntaxError error) {
            super(null, null, false, false);
            this.error = error;
        }

        /** The same error, inside the construct that psed names next. */
        public Refusal within(ErrorKind construct) {
            return new Refusal(new SyntaxError(
                    error.kind(), error.details(), error.position(), Optional.of(construct), error.reliance()));
        }
    }

    private record Noted(int index, Reliance reliance) implements Comparable<Noted> {
        @Override
        public int compareTo(Noted other) {
            return Integer.compare(index, other.index);
        }
    }

    public final ScriptText text;
    public final Syntax syntax;
    public final Encoding encoding;
    private final List<Noted> noted = new ArrayList<>();
    private final Map<Reliance, Integer> notesOfKind = new EnumMap<>(Reliance.class);
    private int regexCharacters;

    public Parsing(ScriptText text, Syntax syntax, Encoding encoding) {
        this.text = text;
        this.syntax = syntax;
        this.encoding = encoding;
    }

    public boolean has(Choice choice) {
        return syntax.has(choice);
    }

    /** The token's last character: the one that an escape protects. */
    public int lastCharacter(Token token) {
        return text.at(token.getStopIndex());
    }

    /** A decimal number's value, or {@link Long#MAX_VALUE} if it is larger. Clause argument.decimal-numbers: no octal. */
    public long number(Token digits) {
        long value = 0;
        for (int at = digits.getStartIndex(); at <= digits.getStopIndex(); at++) {
            value = value >= Long.MAX_VALUE / 10 ? Long.MAX_VALUE : 10 * value + (text.at(at) - '0');
        }
        return value;
    }

    public void note(Reliance reliance, Token token) {
        note(reliance, token.getStartIndex());
    }

    public void note(Reliance reliance, int index) {
        int earlier = notesOfKind.getOrDefault(reliance, 0);
        if (earlier < Limits.NOTES_OF_ONE_KIND && !syntax.granted().contains(reliance)) {
            notesOfKind.put(reliance, earlier + 1);
            noted.add(new Noted(index, reliance));
        }
    }

    public List<PortabilityNote> notes() {
        noted.sort(null);
        List<PortabilityNote> notes = new ArrayList<>();
        for (Noted each : noted) {
            notes.add(new PortabilityNote(each.reliance(), text.position(each.index())));
        }
        return notes;
    }

    /** Counts an RE against the limits on length. */
    public void admitRegex(int start, int end) {
        regexCharacters += end - start;
        if (end - start > Limits.REGEX_LENGTH) {
            throw pastLimit(start, Limits.REGEX_LENGTH, "characters in an RE");
        }
        if (regexCharacters > Limits.TOTAL_REGEX_LENGTH) {
            throw pastLimit(start, Limits.TOTAL_REGEX_LENGTH, "characters in all REs together");
        }
    }

    /** Clause error.malformed-script: an error that no more particular clause covers. */
    public Refusal malformed(ErrorKind kind, int index, String... details) {
        return refuse(kind, Reliance.MALFORMED_SCRIPT, index, details);
    }

    public Refusal pastLimit(int index, int limit, String what) {
        return refuse(ErrorKind.LIMIT, null, index, "more than " + limit + " " + what);
    }

    /** The reliance is null where POSIX requires the refusal. */
    public Refusal refuse(ErrorKind kind, @Nullable Reliance reliance, int index, String... details) {
        boolean required = has(Choice.PRESCRIBED_DIAGNOSTICS) && kind.isOnPsedPage();
        return new Refusal(new SyntaxError(
                kind,
                List.of(details),
                text.position(index),
                Optional.empty(),
                Optional.ofNullable(required ? null : reliance)));
    }
}
