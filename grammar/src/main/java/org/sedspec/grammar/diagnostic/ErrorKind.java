package org.sedspec.grammar.diagnostic;

import java.util.List;

/** The ways in which a script can be wrong, each in our words and, where that page has an entry, in psed's. */
public enum ErrorKind {
    // Commands
    UNKNOWN_COMMAND("unknown command '%s'", "unknown command `%s'"),
    GNU_COMMAND("'%s' is a GNU sed command, which POSIX does not have: use --dialect gnu", "unknown command `%s'"),
    MISSING_COMMAND("a command must follow the address", "unknown command `'"),
    EXTRA_CHARACTERS("a newline or ';' must end the command, not '%s'", "extra characters after command (%s)"),
    GNU_ARGUMENT(
            "a number after q or l is a GNU extension, which POSIX does not have: use --dialect gnu",
            "extra characters after command (%s)"),
    UNCLOSED_BLOCK("this '{' has no '}'", "start of unterminated `{'"),
    UNOPENED_BLOCK("this '}' has no '{'", "unexpected `}'"),
    MISSING_TEXT("a backslash, a newline and text must follow the command", "extra characters after command (%s)"),
    UNFINISHED_TEXT("the script ends where a line of text is due", "unexpected end of script"),
    MISSING_FILE_NAME("a file name is missing"),
    MISSING_LABEL("':' needs a label"),
    BLANK_IN_LABEL("the label '%s' holds a blank: end it with a newline, or use --dialect gnu, where a blank ends it"),
    DUPLICATE_LABEL("the label '%s' is already defined at %s", "duplicate label %s (first defined at %s)"),
    UNDEFINED_LABEL("the label '%s' is not defined", "undefined label `%s'"),

    // Addresses
    EXCESS_ADDRESSES("too many addresses for '%s'", "excess address(es)"),
    THIRD_ADDRESS("a command has two addresses at most", "excess address(es)"),
    MISSING_SECOND_ADDRESS("an address must follow ','", "invalid address after `,'"),
    GNU_SECOND_ADDRESS(
            "'%s' in an address is a GNU extension, which POSIX does not have: use --dialect gnu",
            "invalid address after `,'"),
    GNU_ADDRESS(
            "'%s' in an address is a GNU extension, which POSIX does not have: use --dialect gnu",
            "unknown command `%s'"),
    RANGE_FROM_ZERO("a range from line 0 is a GNU extension, which POSIX does not have: use --dialect gnu"),
    READ_AT_ZERO("r at line 0 is a GNU extension, which POSIX does not have: use --dialect gnu"),
    LINE_ZERO("there is no line 0: lines count from 1"),
    MALFORMED_FIRST_ADDRESS("the RE of the first address has no closing '%s'", "malformed regex, 1st address"),
    MALFORMED_SECOND_ADDRESS("the RE of the second address has no closing '%s'", "malformed regex, 2nd address"),

    // s
    BARE_SUBSTITUTE("s needs an RE and a replacement", "`s' command requires argument"),
    SUBSTITUTE_DELIMITER("a backslash cannot be the delimiter of s", "improper delimiter in s command"),
    UNCLOSED_REGEX("the RE of s has no closing '%s'", "malformed regular expression"),
    UNCLOSED_REPLACEMENT("the replacement of s has no closing '%s'", "malformed substitution expression"),
    BACKSLASH_ENDS_REPLACEMENT("the replacement ends with a lone backslash", "`\\' cannot be last in substitution"),
    INVALID_BACK_REFERENCE(
            "\\%s refers to a group that the RE does not have by this point", "invalid backreference (%s)"),
    UNKNOWN_FLAG("unknown flag of s at '%s'", "extra characters after command (%s)"),
    GNU_FLAG(
            "the flag at '%s' is a GNU extension, which POSIX does not have: use --dialect gnu",
            "extra characters after command (%s)"),
    CONFLICTING_FLAGS("the flags '%s' conflict", "conflicting flags `%s'"),
    ZERO_OCCURRENCE("the number flag of s counts from 1", "conflicting flags `%s'"),
    GNU_ESCAPE("'%s' is a GNU extension, which POSIX does not have: use --dialect gnu"),

    // y
    BARE_TRANSLITERATE("y needs two strings", "`y' command requires argument"),
    TRANSLITERATE_DELIMITER("a backslash cannot be the delimiter of y", "`\\' not valid as delimiter in `y' command"),
    MALFORMED_TRANSLITERATE("a string of y has no closing '%s' on its line", "malformed `y' command argument"),
    UNEQUAL_STRINGS("the strings of y differ in length", "string lengths in `y' command differ"),
    AMBIGUOUS_TRANSLATION("y gives '%s' two translations", "ambiguous translation for character `%s' in `y' command"),

    // REs
    BACKSLASH_ENDS_REGEX("the RE ends with a lone backslash", "`\\' cannot be last in pattern"),
    UNCLOSED_GROUP("this '%s' is never closed", "unterminated `\\('"),
    UNOPENED_GROUP("this '%s' closes no group", "`\\)' without preceding `\\('"),
    NOTHING_TO_REPEAT("'%s' has nothing to repeat"),
    UNCLOSED_INTERVAL("this interval is never closed", "`\\{' without closing `\\}'"),
    INVALID_INTERVAL("an interval holds m, 'm,' or 'm,n', not '%s'", "invalid repeat clause `\\{%s\\}'"),
    REVERSED_INTERVAL(
            "the maximum is below the minimum in the interval '%s'", "maximum less than minimum in `\\{%s\\}'"),
    BRACKET_ENDS_REGEX("this '[' is never closed", "`[' cannot be last in pattern"),
    UNCLOSED_BRACKET("this '[' is never closed", "unterminated `['"),
    UNKNOWN_CLASS("'%s' is not a character class"),
    UNKNOWN_COLLATING_ELEMENT("'%s' names no collating element"),
    INVALID_RANGE("'%s' is not a valid range"),

    // GNU's grammar
    EXTENSION_OFF("%s is a GNU extension, which --posix turns off"),
    SANDBOXED("%s is not allowed in sandbox mode"),
    NEWER_VERSION("the script asks for version %s of GNU sed, and this is 4.10"),
    MISPLACED_ZERO("line 0 may only start a range that an RE ends, or be the one address of r"),
    MODIFIED_EMPTY_REGEX("the empty RE takes no I or M: it keeps those of the RE that it stands for"),
    INVALID_CONTROL("\\c needs an ASCII character after it, and a backslash there must be doubled"),
    BARE_CLASS("a character class needs a bracket expression round it: write [%1$s], not %1$s"),
    REPEATED_REPETITION("'%s' repeats a repetition, a GNU extension that --posix turns off"),

    // The grammar of macOS
    EMPTY_ALTERNATIVE("an alternative is empty"),
    INVALID_CHARACTER("'%s' holds a byte that is not a character in this locale"),

    // Any of org.sedspec.grammar.Limits
    LIMIT("past a limit: %s");

    private final String posix;
    private final String psed;

    ErrorKind(String words) {
        this(words, words);
    }

    ErrorKind(String posix, String psed) {
        this.posix = posix;
        this.psed = psed;
    }

    public boolean isOnPsedPage() {
        return !psed.equals(posix);
    }

    /** The message, with the details in the places marked {@code %s}. */
    String message(Wording wording, List<String> details) {
        return String.format(wording == Wording.PSED ? psed : posix, details.toArray());
    }
}
