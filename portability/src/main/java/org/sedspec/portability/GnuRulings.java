package org.sedspec.portability;

import org.sedspec.grammar.diagnostic.Level;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.source.Position;

/**
 * Where the gnu profile has a clause of its own for what POSIX leaves open. Each method is given what the profile
 * inherits, in which a clause that it drops counts as settled.
 */
final class GnuRulings {
    private GnuRulings() {}

    static Ruling on(ScriptIssue issue, Ruling inherited) {
        return switch (issue) {
            case ERE_BUFFER_ANCHOR, ERE_WORD_ATOM, ERE_CHARACTER_ESCAPE -> inherited.as(Level.SPECIFIED);
            case BLANKS_ROUND_COMMA, BLANKS_AFTER_NEGATION, FLAG_EXTENSION -> GnuIssue.MORE_BLANKS.ruling();
            case IGNORE_CASE_NON_MATCHING_LIST -> GnuIssue.NON_MATCHING_LIST.ruling();
            case TEXT_ESCAPE -> GnuIssue.TEXT_ESCAPE.ruling();
            case REPLACEMENT_ZERO -> GnuIssue.REPLACEMENT_ZERO.ruling();
            case REPLACEMENT_ESCAPE -> GnuIssue.REPLACEMENT_ESCAPE.ruling();
            case ERE_EMPTY_ALTERNATIVE -> GnuIssue.ERE_OMISSION.ruling();
            case MANY_WRITE_FILES -> new Ruling(Level.CUSTOMARY, "size.write-files", inherited.description());
            default -> inherited;
        };
    }

    /** The manual settles some spellings of a construct and not others. */
    static Ruling on(PortabilityNote note, Ruling general) {
        String text = note.text();
        return switch (note.issue()) {
            case ADJACENT_REPEATS -> text.equals("*") ? general.as(Level.SPECIFIED) : GnuIssue.STACKED_REPEATS.ruling();
            case ERE_ADJACENT_REPEATS ->
                text.equals("?")
                        ? GnuIssue.MINIMAL_REPETITION.ruling()
                        : text.equals("*") ? general.as(Level.SPECIFIED) : general;
            case ESCAPED_ORDINARY, ERE_ESCAPED_ORDINARY ->
                Character.isLetterOrDigit(text.codePointBefore(text.length()))
                        ? TargetProfile.GNU.on(ScriptIssue.ERE_ESCAPED_ORDINARY)
                        : GnuIssue.ESCAPED_SIGN.ruling();
            case MALFORMED_INTERVAL -> text.startsWith("\\{,") ? GnuIssue.OMISSION.ruling() : general;
            case ERE_MALFORMED_INTERVAL -> text.startsWith("{,") ? GnuIssue.ERE_OMISSION.ruling() : general;
            case TRANSLITERATION_ESCAPE ->
                after(note.position()).equals("\\") ? general : GnuIssue.TRANSLITERATE_BACKSLASH.ruling();
            case LABEL_CHARACTERS -> text.isBlank() ? GnuIssue.LABEL_END.ruling() : general;
            case EXIT_STATUS -> text.matches("0\\d+") ? GnuIssue.PADDED_STATUS.ruling() : general;
            case ONE_LINE_TEXT -> oneLineText(note, general);
            case UNFINISHED_TEXT -> before(note.position()).endsWith("a") ? GnuIssue.NO_TEXT.ruling() : general;
            case NOT_TEXT -> after(note.position()).startsWith("\0") ? general.as(Level.SPECIFIED) : general;
            case CHARACTER_ESCAPE,
                    ERE_CHARACTER_ESCAPE,
                    REPLACEMENT_CHARACTER_ESCAPE,
                    TRANSLITERATION_CHARACTER_ESCAPE,
                    TEXT_CHARACTER_ESCAPE,
                    ESCAPE_IN_BRACKET -> code(text, general);
            default -> general;
        };
    }

    private static Ruling oneLineText(PortabilityNote note, Ruling general) {
        if (!note.text().endsWith("\\")) {
            return general;
        }
        return after(note.position()).matches("(?s)[ \t]+\\\\[^ \t].*")
                ? GnuIssue.ESCAPE_FIRST_IN_TEXT.ruling()
                : GnuIssue.TEXT_BACKSLASH.ruling();
    }

    private static Ruling code(String escape, Ruling general) {
        if (escape.matches("\\\\[dox]")) {
            return GnuIssue.CODE_WITHOUT_DIGITS.ruling();
        }
        return escape.matches("\\\\([do]..?|x.)") ? GnuIssue.SHORT_CODE.ruling() : general;
    }

    /** What a test would rely on if it expected this refusal. */
    static Ruling on(SyntaxError error, Ruling general) {
        String rest = after(error.position());
        return switch (error.kind()) {
            case BARE_CLASS, MISSING_TEXT, MISSING_SECOND_ADDRESS, UNCLOSED_GROUP -> general.as(Level.SPECIFIED);
            case MISPLACED_ZERO -> rest.matches("(?s)0+~0*\\D.*") ? GnuIssue.BOTH_ZERO.ruling() : general;
            case EXCESS_ADDRESSES -> rest.startsWith("l") ? GnuIssue.TOO_STRICT.ruling() : general;
            case EXTENSION_OFF -> rest.startsWith("i") || rest.equals("\\") ? GnuIssue.TOO_STRICT.ruling() : general;
            case UNOPENED_GROUP -> rest.startsWith(")") ? GnuIssue.LONE_PARENTHESIS.ruling() : general;
            case ZERO_OCCURRENCE -> GnuIssue.MEANINGLESS_SUBSTITUTE.ruling();
            case MISSING_LABEL, REVERSED_INTERVAL, UNKNOWN_CLASS -> GnuIssue.MEANINGLESS_SCRIPT.ruling();
            default ->
                switch (error.issue().orElse(ScriptIssue.MALFORMED_SCRIPT)) {
                    case REPLACEMENT_MISSING_GROUP, REPEATED_FLAG -> GnuIssue.MEANINGLESS_SUBSTITUTE.ruling();
                    case REPEATED_NEGATION, REVERSED_RANGE -> GnuIssue.MEANINGLESS_SCRIPT.ruling();
                    case ERE_BACK_REFERENCE ->
                        before(error.position()).contains("|") ? GnuIssue.REFERENCE_IN_OTHER_CHOICE.ruling() : general;
                    case FLAG_EXTENSION -> general.as(Level.SPECIFIED);
                    default -> general;
                };
        };
    }

    static Ruling on(RunIssue issue, Ruling inherited) {
        return switch (issue) {
            case UNSEEN_FIRST_LINE, UNSEEN_LAST_LINE -> GnuIssue.UNSEEN_NUMBER.ruling();
            case DIRECTORY_OPERAND -> GnuIssue.DIRECTORY_OPERAND.ruling();
            case CHANGE_NEGATED_RANGE -> GnuIssue.CHANGE_NEGATED.ruling();
            case NO_PREVIOUS_REGEX -> GnuIssue.MEANINGLESS_SCRIPT.ruling();
            case MISSING_GROUP -> GnuIssue.MEANINGLESS_SUBSTITUTE.ruling();
            default -> inherited;
        };
    }

    private static String before(Position position) {
        return position.lineText().substring(0, index(position));
    }

    /** The rest of the line, from the position on. */
    static String after(Position position) {
        return position.lineText().substring(index(position));
    }

    private static int index(Position position) {
        return position.lineText().offsetByCodePoints(0, position.column() - 1);
    }
}
