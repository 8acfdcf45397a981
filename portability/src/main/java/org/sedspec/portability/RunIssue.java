package org.sedspec.portability;

import static org.sedspec.grammar.diagnostic.Level.ABSENT;
import static org.sedspec.grammar.diagnostic.Level.CUSTOMARY;
import static org.sedspec.grammar.diagnostic.Level.MISREAD;
import static org.sedspec.grammar.diagnostic.Level.OPEN;
import static org.sedspec.grammar.diagnostic.Level.SPECIFIED;

import org.sedspec.grammar.diagnostic.Edition;
import org.sedspec.grammar.diagnostic.Level;

/**
 * Everything outside a script's syntax that some profile does not promise. Each has one standing, or one for each
 * edition of POSIX; {@link TargetProfile} derives those under the other profiles.
 */
public enum RunIssue {
    EXTENDED_OPTION("option.extended", "POSIX.1-2017 has no -E", ABSENT, SPECIFIED),
    EXTENSION_OPTION("option.extensions", "the option is an extension", OPEN),
    BAD_OPTION("error.unknown-option", "the option is unknown, or lacks its argument", OPEN),
    OPTION_AFTER_OPERAND("option.after-operand", "a word after an operand is taken as an option", OPEN),
    OPERAND_LIKE_OPTION("option.after-operand", "this word names a file, but GNU sed takes it as an option", MISREAD),
    EXTENDED_AFTER_SCRIPT(
            "option.extended", "-E governs the whole script, but GNU sed applies it only to what follows", MISREAD),
    REPEATED_FLAG("option.repeated-flag", "an option with no argument is repeated", OPEN),
    NO_SCRIPT("invocation.no-script", "a command line with no script is refused", CUSTOMARY),
    DIRECTORY_OPERAND("input.directory", "the input is a directory", OPEN),
    DASH_OPERAND("input.dash", "'-' is taken as standard input", OPEN),
    REPEATED_DASH("input.dash", "standard input is named twice", OPEN),
    DASH_SCRIPT_FILE("option.script-file-dash", "the script file is '-'", OPEN),
    DEVICE_NAME("file-name.devices", "a name under /dev is taken as a standard stream", OPEN),
    UNKNOWN_LOCALE("locale.unknown", "the locale is neither the POSIX one nor a UTF-8 one", OPEN),
    MIXED_CODESETS("locale.mixed-codesets", "the locale categories have different codesets", OPEN),
    POSIX_MESSAGES(
            "locale.mixed-codesets", "messages are in the POSIX locale, and characters are not", OPEN, SPECIFIED),
    DEFAULT_LOCALE("locale.default", "a byte is not ASCII, and no variable names a locale", OPEN),
    BYTES_AS_CHARACTERS("locale.posix", "the script is sound only in a locale where each byte is a character", MISREAD),
    INCOMPLETE_LINE("input.incomplete-line", "the line has no newline", OPEN),
    NUL("input.nul", "the line holds a NUL byte", OPEN),
    LONG_LINE("input.long-line", "the line has more than 2048 bytes with its newline", OPEN),
    INVALID_CHARACTER("input.invalid-character", "the line is not valid UTF-8", OPEN),
    UNREACHED_INPUT("error.unreached-input", "the run quits before it comes to a file that cannot be read", OPEN),
    BEYOND_CAPACITY("space.beyond-capacity", "the pattern or hold space has grown past 8192 bytes", OPEN),
    BEYOND_QNX_CAPACITY("qnx.limit.exceeded", "the pattern or hold space has grown past 20 KiB", OPEN),
    EMPTY_HOLD_SPACE("hold.starts-empty", "the hold space is taken to start empty", CUSTOMARY),
    UNSEEN_FIRST_LINE("range.unseen-boundary", "the command never saw the first line of its range", OPEN),
    UNSEEN_LAST_LINE("range.unseen-boundary", "the command never saw the last line of its range", OPEN),
    UNSEEN_LAST_MATCH("range.unseen-boundary", "the command never saw the last line of its range", OPEN),
    REVISITED_RANGE("range.revisited", "the command sees the line that ended its range again", OPEN),
    PATTERN_THEN_PASSED_NUMBER(
            "psed.range.pattern-then-passed-number",
            "a range runs from a RE to a line number that is not ahead of it",
            OPEN),
    CHANGE_UNCLOSED_RANGE("change.unclosed-range", "the range of c never closes", OPEN),
    CHANGE_NEGATED_RANGE("change.negated-range", "c applies outside a range", OPEN),
    CHANGE_MID_RANGE("change.mid-range", "c starts the next cycle before its range has ended", CUSTOMARY, SPECIFIED),
    QUEUE_ON_DELETE("queue.on-delete", "queued text is written although the cycle was cut short", CUSTOMARY, SPECIFIED),
    QUEUE_ON_RESTART(
            "queue.on-restart",
            "text is still queued when D restarts, and other output comes before the next read",
            OPEN),
    QUEUE_AFTER_QUIT_PRINT(
            "queue.after-quit-print", "queued text follows the automatic print of q", SPECIFIED, CUSTOMARY),
    APPEND_NEXT_AT_END(
            "append-next.end-of-input",
            "on the last line N quits without printing, but GNU sed, BusyBox and toybox print",
            MISREAD),
    MINIMAL_REPETITION("ere.minimal", "'?' makes the repetition minimal, but GNU sed repeats it again", MISREAD),
    READ_AFTER_WRITE("read.after-write", "a file is read after this run has written to it", OPEN),
    TWO_NAMES("write.two-names", "one wfile is written under two names", OPEN),
    LIST_NEWLINE("list.newline", "l meets an embedded newline", OPEN),
    LIST_FOLD("list.fold-width", "l folds a long line at a width of the sed's choosing", OPEN),
    LIST_MULTIBYTE("list.multibyte", "l meets a character that may be printable but is not ASCII", OPEN),
    EMPTY_AFTER_MATCH("substitute.empty-after-match", "an empty match right after a match is not counted", CUSTOMARY),
    NO_PREVIOUS_REGEX("empty-regex.none", "no RE comes before the empty RE", OPEN),
    UNSELECTED_ADDRESS(
            "empty-regex.unselected-address",
            "the empty RE stands for the address of a command that was not applied",
            CUSTOMARY),
    EMPTY_REGEX_IGNORES_CASE("ignore-case.empty-regex", "the empty RE stands for one with the i flag", OPEN),
    MISSING_GROUP("replacement.missing-group", "the replacement names a group that the last RE does not have", OPEN),
    CASE_OF_IRREGULAR_LETTER(
            "class.locale-defined", "the i flag meets a letter that each locale pairs as it likes", OPEN),
    EMPTY_ROUND(
            "back-reference.empty-round",
            "a back-reference names a repeated group that may end with an empty round",
            OPEN),
    MULTI_CHARACTER_ELEMENT(
            "bracket.multi-character", "a bracket expression meets a collating element of several characters", OPEN),
    CLASS_HIGH_BYTE("class.high-bytes", "a character class meets a byte above 127", OPEN),
    CLASS_NON_ASCII_LETTER("class.non-ascii-letters", "a character class meets a letter that is not ASCII", SPECIFIED),
    CLASS_CURRENCY_SIGN(
            "class.non-ascii-signs", "a character class meets a currency sign that is not ASCII", CUSTOMARY),
    CLASS_NON_ASCII_OTHER(
            "class.locale-defined", "a character class meets a character that each locale classes as it likes", OPEN);

    private final String clause;
    private final String description;
    private final Level in2017;
    private final Level in2024;

    RunIssue(String clause, String description, Level inBoth) {
        this(clause, description, inBoth, inBoth);
    }

    RunIssue(String clause, String description, Level in2017, Level in2024) {
        this.clause = clause;
        this.description = description;
        this.in2017 = in2017;
        this.in2024 = in2024;
    }

    Ruling in(Edition edition) {
        return new Ruling(edition == Edition.POSIX_2017 ? in2017 : in2024, clause, description);
    }

    /** Whether its clause is not POSIX's, but that of the one profile whose id starts it. */
    boolean isOwn() {
        int dot = clause.indexOf('.');
        return TargetProfile.ofProfile(clause.substring(0, dot)).isPresent();
    }

    /** Whether the edition itself leaves this clause open or to custom, so that it has a check of its own. */
    static boolean isUnpromised(String clause, Edition edition) {
        for (RunIssue issue : values()) {
            Level level = issue.in(edition).level();
            if (issue.clause.equals(clause) && (level == OPEN || level == CUSTOMARY)) {
                return true;
            }
        }
        return false;
    }
}
