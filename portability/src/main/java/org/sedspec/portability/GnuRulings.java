package org.sedspec.portability;

import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.diagnostic.Reliance;
import org.sedspec.grammar.diagnostic.Standing;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.source.Position;

/**
 * Where the gnu profile has a clause of its own for what POSIX leaves open. Each method is given what the profile
 * inherits, in which a clause that it drops counts as settled.
 */
final class GnuRulings {
    private GnuRulings() {}

    static Ruling on(Reliance reliance, Ruling inherited) {
        return switch (reliance) {
            case ERE_BUFFER_ANCHOR, ERE_WORD_ATOM, ERE_CHARACTER_ESCAPE -> inherited.as(Standing.SPECIFIED);
            case BLANKS_ROUND_COMMA, BLANKS_AFTER_NEGATION, FLAG_EXTENSION -> GnuReliance.MORE_BLANKS.ruling();
            case IGNORE_CASE_NON_MATCHING_LIST -> GnuReliance.NON_MATCHING_LIST.ruling();
            case TEXT_ESCAPE -> GnuReliance.TEXT_ESCAPE.ruling();
            case REPLACEMENT_ZERO -> GnuReliance.REPLACEMENT_ZERO.ruling();
            case REPLACEMENT_ESCAPE -> GnuReliance.REPLACEMENT_ESCAPE.ruling();
            case ERE_EMPTY_ALTERNATIVE -> GnuReliance.ERE_OMISSION.ruling();
            case MANY_WRITE_FILES -> new Ruling(Standing.CUSTOMARY, "size.write-files", inherited.description());
            default -> inherited;
        };
    }

    /** The manual settles some spellings of a construct and not others. */
    static Ruling on(PortabilityNote note, Ruling general) {
        String text = note.text();
        return switch (note.reliance()) {
            case ADJACENT_REPEATS ->
                text.equals("*") ? general.as(Standing.SPECIFIED) : GnuReliance.STACKED_REPEATS.ruling();
            case ERE_ADJACENT_REPEATS ->
                text.equals("?")
                        ? GnuReliance.MINIMAL_REPETITION.ruling()
                        : text.equals("*") ? general.as(Standing.SPECIFIED) : general;
            case ESCAPED_ORDINARY, ERE_ESCAPED_ORDINARY ->
                Character.isLetterOrDigit(text.codePointBefore(text.length()))
                        ? Standard.GNU.on(Reliance.ERE_ESCAPED_ORDINARY)
                        : GnuReliance.ESCAPED_SIGN.ruling();
            case MALFORMED_INTERVAL -> text.startsWith("\\{,") ? GnuReliance.OMISSION.ruling() : general;
            case ERE_MALFORMED_INTERVAL -> text.startsWith("{,") ? GnuReliance.ERE_OMISSION.ruling() : general;
            case TRANSLITERATION_ESCAPE ->
                after(note.position()).equals("\\") ? general : GnuReliance.TRANSLITERATE_BACKSLASH.ruling();
            case LABEL_CHARACTERS -> text.isBlank() ? GnuReliance.LABEL_END.ruling() : general;
            case EXIT_STATUS -> text.matches("0\\d+") ? GnuReliance.PADDED_STATUS.ruling() : general;
            case ONE_LINE_TEXT -> oneLineText(note, general);
            case UNFINISHED_TEXT -> before(note.position()).endsWith("a") ? GnuReliance.NO_TEXT.ruling() : general;
            case NOT_TEXT -> after(note.position()).startsWith("\0") ? general.as(Standing.SPECIFIED) : general;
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
                ? GnuReliance.ESCAPE_FIRST_IN_TEXT.ruling()
                : GnuReliance.TEXT_BACKSLASH.ruling();
    }

    private static Ruling code(String escape, Ruling general) {
        if (escape.matches("\\\\[dox]")) {
            return GnuReliance.CODE_WITHOUT_DIGITS.ruling();
        }
        return escape.matches("\\\\([do]..?|x.)") ? GnuReliance.SHORT_CODE.ruling() : general;
    }

    /** What a test would rely on if it expected this refusal. */
    static Ruling on(SyntaxError error, Ruling general) {
        String rest = after(error.position());
        return switch (error.kind()) {
            case BARE_CLASS, MISSING_TEXT, MISSING_SECOND_ADDRESS, UNCLOSED_GROUP -> general.as(Standing.SPECIFIED);
            case MISPLACED_ZERO -> rest.matches("(?s)0+~0*\\D.*") ? GnuReliance.BOTH_ZERO.ruling() : general;
            case EXCESS_ADDRESSES -> rest.startsWith("l") ? GnuReliance.TOO_STRICT.ruling() : general;
            case EXTENSION_OFF -> rest.startsWith("i") || rest.equals("\\") ? GnuReliance.TOO_STRICT.ruling() : general;
            case UNOPENED_GROUP -> rest.startsWith(")") ? GnuReliance.LONE_PARENTHESIS.ruling() : general;
            case ZERO_OCCURRENCE -> GnuReliance.MEANINGLESS_SUBSTITUTE.ruling();
            case MISSING_LABEL, REVERSED_INTERVAL, UNKNOWN_CLASS -> GnuReliance.MEANINGLESS_SCRIPT.ruling();
            default ->
                switch (error.reliance().orElse(Reliance.MALFORMED_SCRIPT)) {
                    case REPLACEMENT_MISSING_GROUP, REPEATED_FLAG -> GnuReliance.MEANINGLESS_SUBSTITUTE.ruling();
                    case REPEATED_NEGATION, REVERSED_RANGE -> GnuReliance.MEANINGLESS_SCRIPT.ruling();
                    case ERE_BACK_REFERENCE ->
                        before(error.position()).contains("|")
                                ? GnuReliance.REFERENCE_IN_OTHER_CHOICE.ruling()
                                : general;
                    case FLAG_EXTENSION -> general.as(Standing.SPECIFIED);
                    default -> general;
                };
        };
    }

    static Ruling on(RunReliance reliance, Ruling inherited) {
        return switch (reliance) {
            case UNSEEN_FIRST_LINE, UNSEEN_LAST_LINE -> GnuReliance.UNSEEN_NUMBER.ruling();
            case DIRECTORY_OPERAND -> GnuReliance.DIRECTORY_OPERAND.ruling();
            case CHANGE_NEGATED_RANGE -> GnuReliance.CHANGE_NEGATED.ruling();
            case NO_PREVIOUS_REGEX -> GnuReliance.MEANINGLESS_SCRIPT.ruling();
            case MISSING_GROUP -> GnuReliance.MEANINGLESS_SUBSTITUTE.ruling();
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
