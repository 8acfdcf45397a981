package org.sedspec.grammar.parse;

import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.Limits;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.LocaleTables;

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
                    error.kind(), error.details(), error.position(), Optional.of(construct), error.issue()));
        }
    }

    public final ScriptText text;
    public final Syntax syntax;
    public final Encoding encoding;
    public final LocaleTables tables;

    /** The parsing of the script as it is written, which keeps the notes and the counts. */
    private final Parsing whole;

    private final Notes notes;
    private final Notes warnings;

    /** If the text is a rewriting, where in the script each of its characters starts, and then where the last ends. */
    private final int @Nullable [] origins;

    /** Null unless the outline is wanted. */
    private final @Nullable SpanRecorder spans;

    private int regexCharacters;

    public Parsing(
            ScriptText text, Syntax syntax, Encoding encoding, LocaleTables tables, @Nullable SpanRecorder spans) {
        this.text = text;
        this.syntax = syntax;
        this.encoding = encoding;
        this.tables = tables;
        this.whole = this;
        this.notes = new Notes(spans == null ? Limits.NOTES_OF_ONE_KIND : Limits.NOTES_OF_ONE_KIND_IN_FULL);
        this.warnings = new Notes(Limits.NOTES_OF_ONE_KIND);
        this.origins = null;
        this.spans = spans;
    }

    private Parsing(Parsing whole, ScriptText text, Syntax syntax, int @Nullable [] origins) {
        this.text = text;
        this.syntax = syntax;
        this.encoding = whole.encoding;
        this.tables = whole.tables;
        this.whole = whole;
        this.notes = whole.notes;
        this.warnings = whole.warnings;
        this.origins = origins;
        this.spans = whole.spans;
    }

    /** The same parsing, for a part of the script that has a syntax of its own. */
    public Parsing with(Syntax other) {
        return new Parsing(whole, text, other, origins);
    }

    /** The parsing of a text that stands for a part of the script; notes and errors still point into the script. */
    public Parsing rewritten(String rewriting, int[] originsInScript) {
        return new Parsing(whole, ScriptText.of(rewriting), syntax, originsInScript);
    }

    /** Has the spans recorded that the script's parser reads, if they are wanted. */
    public void recordSpans(Parser parser) {
        if (spans != null) {
            spans.listenToScript(this, parser);
        }
    }

    /** The same for the parser of the RE that starts at that index. */
    public void recordSpans(Parser parser, int start, int delimiter) {
        if (spans != null) {
            spans.listenToRegex(this, parser, start, delimiter);
        }
    }

    /** The script as it is written, even where {@link #text} is a rewriting. */
    ScriptText script() {
        return whole.text;
    }

    int inScript(int index) {
        return origins == null ? Math.min(index, text.length()) : origins[Math.min(index, origins.length - 1)];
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

    public void note(ScriptIssue issue, Token token) {
        note(issue, token.getStartIndex(), token.getStopIndex() + 1);
    }

    /** Notes one character. */
    public void note(ScriptIssue issue, int index) {
        note(issue, index, index + 1);
    }

    public void note(ScriptIssue issue, int start, int end) {
        notes.add(issue, inScript(start), inScript(end));
    }

    public List<PortabilityNote> notes() {
        return notes.in(whole.text);
    }

    public void warn(ScriptIssue issue, Token token) {
        warnings.add(issue, inScript(token.getStartIndex()), inScript(token.getStopIndex() + 1));
    }

    public List<PortabilityNote> warnings() {
        return warnings.in(whole.text);
    }

    /** Counts an RE against the limits on length. */
    public void admitRegex(int start, int end) {
        whole.regexCharacters += end - start;
        if (end - start > Limits.REGEX_LENGTH) {
            throw pastLimit(start, Limits.REGEX_LENGTH, "characters in an RE");
        }
        if (whole.regexCharacters > Limits.TOTAL_REGEX_LENGTH) {
            throw pastLimit(start, Limits.TOTAL_REGEX_LENGTH, "characters in all REs together");
        }
    }

    /** Clause error.malformed-script: an error that no more particular clause covers. */
    public Refusal malformed(ErrorKind kind, int index, String... details) {
        return refuse(kind, ScriptIssue.MALFORMED_SCRIPT, index, details);
    }

    public Refusal pastLimit(int index, int limit, String what) {
        return refuse(ErrorKind.LIMIT, null, index, "more than " + limit + " " + what);
    }

    /** The issue is null where POSIX requires the refusal. */
    public Refusal refuse(ErrorKind kind, @Nullable ScriptIssue issue, int index, String... details) {
        boolean required = has(Choice.PRESCRIBED_DIAGNOSTICS) && kind.isOnPsedPage();
        return new Refusal(new SyntaxError(
                kind,
                List.of(details),
                whole.text.position(inScript(index)),
                Optional.empty(),
                Optional.ofNullable(required ? null : issue)));
    }
}
