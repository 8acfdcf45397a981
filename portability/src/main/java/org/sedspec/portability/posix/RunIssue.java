package org.sedspec.portability.posix;

import org.sedspec.grammar.diagnostic.PortabilityIssue;

/** What a command line or a run can rely on that an edition of POSIX, or the page of psed or QNX, does not promise. */
public enum RunIssue implements PortabilityIssue {
    EXTENDED_OPTION("option.extended", "POSIX.1-2017 has no -E"),
    EXTENSION_OPTION("option.extensions", "the option is an extension"),
    BAD_OPTION("error.unknown-option", "the option is unknown, or lacks its argument"),
    OPTION_AFTER_OPERAND("option.after-operand", "a word after an operand is taken as an option"),
    OPERAND_LIKE_OPTION("option.after-operand", "this word names a file, but GNU sed takes it as an option"),
    EXTENDED_AFTER_SCRIPT(
            "option.extended", "-E governs the whole script, but GNU sed applies it only to what follows"),
    REPEATED_FLAG("option.repeated-flag", "an option with no argument is repeated"),
    NO_SCRIPT("invocation.no-script", "a command line with no script is refused"),
    DIRECTORY_OPERAND("input.directory", "the input is a directory"),
    DASH_OPERAND("input.dash", "'-' is taken as standard input"),
    REPEATED_DASH("input.dash", "standard input is named twice"),
    DASH_SCRIPT_FILE("option.script-file-dash", "the script file is '-'"),
    DEVICE_NAME("file-name.devices", "a name under /dev is taken as a standard stream"),
    UNKNOWN_LOCALE("locale.unknown", "the locale is neither the POSIX one nor a UTF-8 one"),
    MIXED_CODESETS("locale.mixed-codesets", "the locale categories have different codesets"),
    POSIX_MESSAGES("locale.mixed-codesets", "messages are in the POSIX locale, and characters are not"),
    DEFAULT_LOCALE("locale.default", "a byte is not ASCII, and no variable names a locale"),
    BYTES_AS_CHARACTERS("locale.posix", "the script is sound only in a locale where each byte is a character"),
    INCOMPLETE_LINE("input.incomplete-line", "the line has no newline"),
    NUL("input.nul", "the line holds a NUL byte"),
    LONG_LINE("input.long-line", "the line has more than 2048 bytes with its newline"),
    INVALID_CHARACTER("input.invalid-character", "the line is not valid UTF-8"),
    UNREACHED_INPUT("error.unreached-input", "the run quits before it comes to a file that cannot be read"),
    BEYOND_CAPACITY("space.beyond-capacity", "the pattern or hold space has grown past 8192 bytes"),
    BEYOND_QNX_CAPACITY("qnx.limit.exceeded", "the pattern or hold space has grown past 20 KiB"),
    EMPTY_HOLD_SPACE("hold.starts-empty", "the hold space is taken to start empty"),
    UNSEEN_FIRST_LINE("range.unseen-boundary", "the command never saw the first line of its range"),
    UNSEEN_LAST_LINE("range.unseen-boundary", "the command never saw the last line of its range"),
    UNSEEN_LAST_MATCH("range.unseen-boundary", "the command never saw the last line of its range"),
    REVISITED_RANGE("range.revisited", "the command sees the line that ended its range again"),
    PATTERN_THEN_PASSED_NUMBER(
            "psed.range.pattern-then-passed-number", "a range runs from a RE to a line number that is not ahead of it"),
    CHANGE_UNCLOSED_RANGE("change.unclosed-range", "the range of c never closes"),
    CHANGE_NEGATED_RANGE("change.negated-range", "c applies outside a range"),
    CHANGE_MID_RANGE("change.mid-range", "c starts the next cycle before its range has ended"),
    QUEUE_ON_DELETE("queue.on-delete", "queued text is written although the cycle was cut short"),
    QUEUE_ON_RESTART(
            "queue.on-restart", "text is still queued when D restarts, and other output comes before the next read"),
    QUEUE_AFTER_QUIT_PRINT("queue.after-quit-print", "queued text follows the automatic print of q"),
    APPEND_NEXT_AT_END(
            "append-next.end-of-input",
            "on the last line N quits without printing, but GNU sed, BusyBox and toybox print"),
    MINIMAL_REPETITION("ere.minimal", "'?' makes the repetition minimal, but GNU sed repeats it again"),
    MINIMAL_AMONG_REPETITIONS(
            "ere.minimal", "the shortest match of one repetition competes with the longest of another"),
    READ_AFTER_WRITE("read.after-write", "a file is read after this run has written to it"),
    TWO_NAMES("write.two-names", "one wfile is written under two names"),
    LIST_NEWLINE("list.newline", "l meets an embedded newline"),
    LIST_FOLD("list.fold-width", "l folds a long line at a width of the sed's choosing"),
    LIST_MULTIBYTE("list.multibyte", "l meets a character that may be printable but is not ASCII"),
    EMPTY_AFTER_MATCH("substitute.empty-after-match", "an empty match right after a match is not counted"),
    NO_PREVIOUS_REGEX("empty-regex.none", "no RE comes before the empty RE"),
    UNSELECTED_ADDRESS(
            "empty-regex.unselected-address", "the empty RE stands for the address of a command that was not applied"),
    EMPTY_REGEX_IGNORES_CASE("ignore-case.empty-regex", "the empty RE stands for one with the i flag"),
    MISSING_GROUP("replacement.missing-group", "the replacement names a group that the last RE does not have"),
    CASE_OF_IRREGULAR_LETTER("class.locale-defined", "the i flag meets a letter that each locale pairs as it likes"),
    EMPTY_ROUND(
            "back-reference.empty-round", "a back-reference names a repeated group that may end with an empty round"),
    MULTI_CHARACTER_ELEMENT(
            "bracket.multi-character", "a bracket expression meets a collating element of several characters"),
    CLASS_HIGH_BYTE("class.high-bytes", "a character class meets a byte above 127"),
    CLASS_NON_ASCII_LETTER("class.non-ascii-letters", "a character class meets a letter that is not ASCII"),
    CLASS_CURRENCY_SIGN("class.non-ascii-signs", "a character class meets a currency sign that is not ASCII"),
    WORD_ATOM_AT_CURRENCY_SIGN("class.non-ascii-signs", "a character class meets a currency sign that is not ASCII"),
    CLASS_NON_ASCII_OTHER(
            "class.locale-defined", "a character class meets a character that each locale classes as it likes");

    private final String clause;
    private final String description;

    RunIssue(String clause, String description) {
        this.clause = clause;
        this.description = description;
    }

    @Override
    public String clause() {
        return clause;
    }

    @Override
    public String description() {
        return description;
    }
}
