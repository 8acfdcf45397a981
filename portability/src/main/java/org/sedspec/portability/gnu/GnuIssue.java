package org.sedspec.portability.gnu;

import org.sedspec.grammar.diagnostic.PortabilityIssue;

/** What only the gnu profile's detectors look for. */
public enum GnuIssue implements PortabilityIssue {
    // The command line and the environment
    SEPARATE_ARGUMENT("gnu.long-options.separate-argument", "the argument of a long option is the next word"),
    ABBREVIATED_OPTION("gnu.long-options.abbreviated", "a long option is cut short"),
    OPTION_AFTER_OPERAND("gnu.command-line.after-operands", "an option follows an operand"),
    SCRIPT_FROM_INPUT("gnu.command-line.script-from-input", "the script is read from standard input"),
    REPEATED_OPTION("gnu.command-line.repeated-flag", "an option with no argument is repeated"),
    EMPTY_SUFFIX("gnu.in-place.empty-suffix", "the suffix of -i is empty"),
    NOT_A_FILE("gnu.in-place.not-a-file", "-i has no regular file to edit"),
    HYPHEN_IN_PLACE("gnu.in-place.hyphen", "-i has the operand '-'"),
    BACKUP_OF_PATH("gnu.in-place.backup-of-path", "the suffix of -i has an asterisk, and the operand a directory"),
    BACKUP_OF_LINK("gnu.follow-symlinks.backup", "a backup is made where a link leads"),
    LINKS_WITHOUT_IN_PLACE(
            "gnu.follow-symlinks.without-in-place", "without -i, --follow-symlinks meets F or a missing file"),
    DEBUG_IN_PLACE("gnu.debug.in-place", "--debug is given with -i"),
    DIRECTORY_OPERAND("gnu.status.directory", "the input is a directory"),
    LATE_SANDBOX("gnu.sandbox.earlier-piece", "--sandbox follows a piece of the script"),
    LATE_EXTENDED("gnu.departures.late-extended", "-E follows a piece of the script"),
    LEFT_ON("gnu.posix-mode.left-on", "--posix is taken to leave an extension on"),
    TOO_STRICT("gnu.posix-mode.too-strict", "--posix is taken to refuse what POSIX has"),
    EMPTY_VARIABLE("gnu.posix-mode.empty-variable", "POSIXLY_CORRECT is set and empty"),
    QUIET_AFTER_EMPTY_FILE("gnu.departures.quiet-comment", "#n follows an empty script file"),

    // The script
    MORE_BLANKS("gnu.syntax.more-blanks", "blanks stand where the manual has none"),
    LABEL_END("gnu.syntax.label-end", "a blank or a closing brace ends a label"),
    HASH_IN_LABEL("gnu.syntax.hash-in-label", "a number sign follows a label with no blank between"),
    TEXT_BACKSLASH("gnu.one-line-text.backslash", "a backslash precedes text on the line of its command"),
    NO_TEXT("gnu.one-line-text.missing", "a, c or i has no text"),
    ESCAPE_FIRST_IN_TEXT("gnu.text-escapes.first-on-line", "text on the line of its command starts with an escape"),
    TEXT_ESCAPE("gnu.text-escapes.other", "a backslash precedes an ordinary character in text"),
    BOTH_ZERO("gnu.step.both-zero", "both numbers of first~step are 0"),
    RANGE_TO_ZERO("gnu.zero-range.second-address", "a range ends at line 0"),
    STEP_BEFORE_COUNT("gnu.relative.step", "first~step or $ opens a range that counts its lines"),
    STEP_AS_END("gnu.step.range-end", "the first~step that ends a range matches its opening line"),
    VERSION_AFTER_REGEX("gnu.version.address", "v has an RE as its address, and the script an empty RE"),
    LATE_VERSION("gnu.version.earlier-regex", "under POSIXLY_CORRECT, v follows another command"),
    PADDED_STATUS("gnu.quit-status.decimal", "an exit status has a leading zero"),
    NARROWEST_LIST("gnu.list.narrowest", "l has the width 1"),
    MULTIPLE_OF_ZERO("gnu.multiple.zero", "a range ends at ~0"),
    MEANINGLESS_SCRIPT("gnu.core.refused", "a script that cannot mean anything is refused"),
    MEANINGLESS_SUBSTITUTE("gnu.replacement.refused", "an s that cannot mean anything is refused"),
    REPLACEMENT_ZERO("gnu.replacement.zero", "a replacement holds \\0"),
    REPLACEMENT_ESCAPE("gnu.replacement.other-escape", "a backslash precedes an ordinary character in a replacement"),
    ONE_THEN_ALL("gnu.case.one-then-all", "\\L, \\U or \\E comes straight after \\l or \\u"),
    EXECUTE_BLANK("gnu.execute.blank", "only blanks follow e"),
    EXECUTE_BACKSLASH("gnu.execute.backslash", "the command of e holds a backslash"),
    EXECUTE_THEN_WRITE("gnu.execute.then-write", "s has the flags e and w"),
    COMMAND_AFTER_EXECUTE("gnu.execute.flag-then-command", "a semicolon follows the flag e"),
    MULTIBYTE_DELIMITER("gnu.departures.multibyte-delimiter", "a delimiter has several bytes"),
    TRANSLITERATE_BACKSLASH("gnu.departures.transliterate-backslash", "in y, a backslash escapes nothing"),
    DELIMITER_N("gnu.departures.delimiter-n", "y escapes its delimiter 'n'"),
    REPLACEMENT_ACROSS_PIECES("gnu.departures.replacement-across-pieces", "a replacement goes on in the next piece"),

    MANY_WRITE_FILES("size.write-files", "the script writes more than ten files"),
    NUL_IN_SCRIPT("script.not-text", "the script holds a NUL"),

    // REs
    ERE_STAR_AFTER_REPEAT("ere.adjacent-repeats", "an asterisk follows a repetition"),
    ESCAPED_SIGN("gnu.core.escaped-punctuation", "a backslash precedes a sign that has no meaning with it"),
    OMISSION("gnu.bre-operators.omissions", "the first number of an interval, or a choice, is left out"),
    ERE_OMISSION("gnu.ere.omissions", "the first number of an interval, or a choice, is left out"),
    STACKED_REPEATS("gnu.bre-operators.stacked", "\\+, \\? or an interval follows a repetition"),
    NOTHING_TO_REPEAT("gnu.bre-operators.nothing-to-repeat", "\\+ or \\? has no item before it"),
    STRAY_BYTE("gnu.multibyte.named-byte", "an RE names a byte that is no character of the locale"),
    SHORT_CODE("gnu.codes.short", "a code has fewer digits than the manual gives it"),
    CONTROL_BACKSLASH("gnu.codes.control-backslash", "a backslash follows \\c"),
    CODE_IN_CHARACTER("gnu.codes.multibyte", "a code gives a byte above 127 in a UTF-8 locale"),
    CODE_WITHOUT_DIGITS("gnu.departures.code-without-digits", "a list holds \\d, \\o or \\x with no digit"),
    BACKSLASHES_IN_LIST("gnu.escapes.list-backslashes", "a list holds two backslashes and a letter"),
    NON_MATCHING_LIST("gnu.ignore-case.non-matching-list", "case is ignored in a non-matching list"),
    ERE_LIST_ESCAPE("gnu.posix-mode.ere-list", "a list of an ERE holds a backslash under POSIXLY_CORRECT"),
    BARE_CLASS("gnu.posix-mode.bare-class", "a class name stands outside a list under POSIXLY_CORRECT"),
    REFERENCE_IN_OTHER_CHOICE(
            "gnu.ere.reference-in-other-choice", "a back-reference may name a group of another choice"),
    MINIMAL_REPETITION("gnu.departures.minimal-repetition", "a question mark follows a repetition"),
    LONE_PARENTHESIS("gnu.departures.lone-parenthesis", "a right parenthesis closes no group"),
    LOCALE_CLASS("gnu.departures.locale-class", "a class is one that the locale defines"),
    BOUNDARY_AFTER_REPETITION(
            "gnu.word-boundaries.after-repetition", "an anchor for words follows what an asterisk repeats"),
    REFERENCE_AFTER_INTERVAL(
            "gnu.departures.reference-after-interval", "a back-reference names a group that an interval repeats"),
    REPEATED_ANCHOR("gnu.departures.repeated-anchor", "a repeated group holds the anchor '^'"),
    DOLLAR_BEFORE_SIGN("gnu.departures.dollar-before-sign", "'$' precedes a plain parenthesis or vertical line"),
    COLLATING_PERIOD("gnu.departures.collating-period", "a collating symbol names the period"),
    RANGE_ACROSS_CASES("gnu.departures.range-across-cases", "a range runs backwards once case is ignored"),
    COLLATION("gnu.departures.collation", "a list depends on the locale's collation"),

    // Matches
    CHOICE_ORDER("gnu.bre-operators.choice-order", "the first choice that matches is not the longest"),
    GROUP_LENGTHS("gnu.departures.group-lengths", "a group's text depends on how the match is shared out"),
    REPEATED_EMPTY_REFERENCE("gnu.departures.empty-rounds", "a group repeats a back-reference that can be empty"),
    EMPTY_MATCH_IN_CHARACTER(
            "gnu.departures.empty-match-in-character", "an empty match precedes a character of several bytes"),
    OTHER_SPACE("gnu.word-classes.other-space", "\\s or \\S meets a carriage return, a form feed or a vertical tab"),
    MULTILINE_LIST("gnu.multiline.non-matching-list", "under M, a non-matching list meets a newline"),
    MULTILINE_BUFFER_ANCHOR(
            "gnu.buffer-anchors.multiline-address", "under M, \\` or \\' in an address meets a newline"),
    MULTILINE_NULL_DATA("gnu.multiline.null-data", "M is used under -z"),
    MULTILINE_ACROSS_NUL("gnu.multiline.across-nul", "under -z and M, an RE could match a NUL"),
    OUTSIDE_UNICODE("gnu.multibyte.outside-unicode", "an RE meets the UTF-8 form of what is no character"),
    WORD_AT_STRAY_BYTE("gnu.multibyte.word-boundaries", "an anchor for words meets a byte that is no character"),
    TWO_EMPTY_GROUPS("gnu.case.two-empty-groups", "two empty groups follow \\l or \\u"),
    CASE_OF_HIGH_BYTE("gnu.case.high-bytes", "a case conversion meets a byte that is no letter of the locale"),
    CASE_AFTER_NUL("gnu.case.nul", "a case conversion meets a NUL in a UTF-8 locale"),

    // The run
    HOLD_SPACE_ACROSS_FILES("gnu.separate.hold-space", "the hold space of an earlier file is used"),
    NEXT_AT_END_OF_FILE("gnu.separate.next-at-end", "n or N meets the end of a file that is not the last"),
    NEXT_AT_END_IN_PLACE("gnu.in-place.next-at-end", "n or N meets the end of a file that is not the last"),
    UNSEEN_NUMBER("gnu.core.unseen-number", "the command never saw a numbered end of its range"),
    UNSEEN_ZERO_START("gnu.zero-range.unseen-start", "the command of 0,/RE/ never saw line 1"),
    UNSEEN_RELATIVE_START("gnu.relative.unseen-start", "the command never saw the first line of its range"),
    UNSEEN_MULTIPLE_START("gnu.multiple.unseen-start", "the command never saw the first line of its range"),
    UNSEEN_RELATIVE_END("gnu.relative.unseen-end", "the command never saw the last line of its range"),
    UNSEEN_MULTIPLE("gnu.multiple.unseen-end", "the command never saw the last line of its range"),
    PREPEND_NOT_REACHED("gnu.prepend.not-reached", "0r is not the first to act on line 1"),
    CHANGE_NEGATED("gnu.core.change-negated", "c applies outside a range"),
    QUEUE_ON_SILENT_QUIT("gnu.quit-silent.queue", "text is still queued at Q"),
    STATUS_AFTER_MISSING_FILE("gnu.quit-status.after-missing-file", "q or Q gives a status after a file was missing"),
    NEGATED_TEST_NOT_TAKEN("gnu.test-not.not-taken", "t or T follows a T that did not branch"),
    READ_DIRECTORY("gnu.departures.read-directory", "r names a directory"),
    READ_LINE_DIRECTORY("gnu.read-line.directory", "R names a directory"),
    READ_LINE_INCOMPLETE("gnu.read-line.incomplete", "R reads a line that has no newline"),
    READ_LINE_NULL_DATA("gnu.read-line.null-data", "R is used under -z"),
    READ_LINE_INPUT_REWOUND("gnu.read-line.input-rewound", "R reads standard input under -s or -i"),
    WRITE_FIRST_NULL_DATA("gnu.write-first.null-data", "W is used under -z"),
    INCOMPLETE_TO_FILE("gnu.missing-newline.written", "a line with no newline is written to a file"),
    INCOMPLETE_TO_DEVICE("gnu.special-files.missing-newline", "a line with no newline is written to /dev/stdout"),
    INCOMPLETE_LINE_MOVED("gnu.missing-newline.other-commands", "q, r or the hold space meets a line with no newline"),
    INCOMPLETE_FIRST_LINE("gnu.missing-newline.first-line", "P or W meets a line with no newline"),
    NAME_OF_INPUT("gnu.file-name.standard-input", "F names standard input"),
    NAME_AFTER_LAST_LINE_TEST(
            "gnu.file-name.after-last-line-test", "F follows a test for $ on the last line of a file"),
    NAME_NULL_DATA("gnu.file-name.null-data", "F is used under -z"),
    TEXT_NULL_DATA("gnu.null-data.messages", "=, a, c, i or l is used under -z"),
    EXECUTE_NULL_DATA("gnu.execute.null-data", "a command is run under -z"),
    LIST_COLUMNS("gnu.list.columns", "l is used where COLS is set"),
    LIST_HIGH_BYTE("gnu.list.high-bytes", "l meets a byte above 127");

    private final String clause;
    private final String description;

    GnuIssue(String clause, String description) {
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
