package org.sedspec.interpreter.macos;

import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.diagnostic.Wording;
import org.sedspec.grammar.source.Encoding;

/** The words in which macOS refuses a script. */
final class MacosMessages {
    private MacosMessages() {}

    static boolean isSpace(int character) {
        return character == ' ' || (character >= '\t' && character <= '\r');
    }

    static String of(SyntaxError error) {
        String line = error.position().lineText();
        int at = line.offsetByCodePoints(
                0, Math.min(error.position().column() - 1, line.codePointCount(0, line.length())));
        String before = line.substring(0, at).stripTrailing();
        String verb = before.isEmpty() ? "" : before.substring(before.length() - 1);
        String here = at == line.length() ? "" : Encoding.text(line.codePointAt(at));
        String detail = error.details().isEmpty() ? "" : error.details().get(0);
        return switch (error.kind()) {
            case UNKNOWN_COMMAND, GNU_COMMAND, GNU_ADDRESS, THIRD_ADDRESS -> "invalid command code " + here;
            case MISSING_COMMAND -> here.isEmpty() ? "command expected" : "invalid command code " + here;
            case EXTRA_CHARACTERS, GNU_ARGUMENT ->
                "dDgGhHlnNpPqx=}".contains(verb)
                        ? "extra characters at the end of " + verb + " command"
                        : "extra text at the end of a transform command";
            case MISSING_TEXT ->
                detail.stripLeading().startsWith("\\")
                        ? "extra characters after \\ at the end of " + verb + " command"
                        : "command " + verb + " expects \\ followed by text";
            case EXCESS_ADDRESSES ->
                "command " + here + " expects up to "
                        + (":#}".contains(here) ? "0 address(es), found 1" : "1 address(es), found 2");
            case UNKNOWN_FLAG, GNU_FLAG -> "bad flag in substitute command: '" + here + "'";
            case UNCLOSED_REGEX, MALFORMED_FIRST_ADDRESS, MALFORMED_SECOND_ADDRESS, BACKSLASH_ENDS_REGEX ->
                here.equals("[") ? "unbalanced brackets ([])" : unterminated(error);
            case DUPLICATE_LABEL -> "duplicate label '" + detail + "'";
            case UNDEFINED_LABEL -> "undefined label '" + detail + "'";
            case INVALID_BACK_REFERENCE ->
                error.details().size() > 1
                        ? "RE error: invalid backreference number"
                        : "\\" + detail + " not defined in the RE";
            case LIMIT -> limit(detail, error);
            default -> fixed(error);
        };
    }

    private static String unterminated(SyntaxError error) {
        return error.within().orElse(error.kind()) == ErrorKind.UNCLOSED_REGEX
                ? "unterminated substitute pattern"
                : "unterminated regular expression";
    }

    private static String limit(String detail, SyntaxError error) {
        if (detail.endsWith("in an interval")) {
            return "RE error: maximum repetition exceeds 255";
        }
        return detail.endsWith("number flag") ? "overflow in the 'N' substitute flag" : error.message(Wording.POSIX);
    }

    private static String fixed(SyntaxError error) {
        return switch (error.kind()) {
            case UNCLOSED_BLOCK -> "unexpected EOF (pending }'s)";
            case UNOPENED_BLOCK -> "unexpected }";
            case MISSING_FILE_NAME -> "filename expected";
            case MISSING_LABEL -> "empty label";
            case MISSING_SECOND_ADDRESS, GNU_SECOND_ADDRESS -> "expected context address";
            case BARE_SUBSTITUTE, BARE_TRANSLITERATE -> "newline can not be used as a string delimiter";
            case SUBSTITUTE_DELIMITER -> "substitute pattern can not be delimited by newline or backslash";
            case TRANSLITERATE_DELIMITER -> "transform pattern can not be delimited by newline or backslash";
            case UNCLOSED_REPLACEMENT -> "unescaped newline inside substitute pattern";
            case BACKSLASH_ENDS_REPLACEMENT -> "unterminated substitute in regular expression";
            case CONFLICTING_FLAGS -> "more than one number or 'g' in substitute flags";
            case MALFORMED_TRANSLITERATE -> "unterminated transform target string";
            case UNEQUAL_STRINGS -> "transform strings are not the same length";
            case UNCLOSED_GROUP, UNOPENED_GROUP -> "RE error: parentheses not balanced";
            case NOTHING_TO_REPEAT -> "RE error: repetition-operator operand invalid";
            case UNCLOSED_INTERVAL -> "RE error: braces not balanced";
            case INVALID_INTERVAL, REVERSED_INTERVAL -> "RE error: invalid repetition count(s)";
            case BRACKET_ENDS_REGEX, UNCLOSED_BRACKET -> "RE error: brackets ([ ]) not balanced";
            case UNKNOWN_CLASS -> "RE error: invalid character class";
            case UNKNOWN_COLLATING_ELEMENT -> "RE error: invalid collating element";
            case INVALID_RANGE -> "RE error: invalid character range";
            case EMPTY_ALTERNATIVE -> "RE error: empty (sub)expression";
            case INVALID_CHARACTER -> "RE error: illegal byte sequence";
            default -> error.message(Wording.POSIX);
        };
    }
}
