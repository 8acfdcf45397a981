package org.sedspec.portability.macos;

import org.sedspec.grammar.diagnostic.PortabilityIssue;

/** What only the macos profile's detectors look for. */
public enum MacosIssue implements PortabilityIssue {
    // The command line
    REPEATED_OPTION("macos.options.repeated-flag", "an option with no argument is repeated"),
    SCRIPT_FROM_INPUT("macos.options.script-from-input", "the script is read from standard input"),
    NO_SCRIPT("macos.departures.no-script", "the command line has no script"),
    OPTION_AFTER_SCRIPT("macos.departures.option-after-script", "-i or -I follows the script, where it names a file"),
    BOTH_IN_PLACE_OPTIONS("macos.in-place.both-options", "both -i and -I are given"),
    NOT_A_FILE("macos.in-place.not-a-file", "there is no regular file to edit in place"),
    BACKUP_NAME("macos.in-place.backup-name", "the suffix of a backup starts with no period"),
    LINK_IN_PLACE("macos.in-place.links", "a symbolic link is edited in place"),
    MISSING_IN_PLACE(
            "macos.departures.missing-in-place", "a missing file comes before another that is to be edited in place"),
    MIXED_CODESETS("macos.bytes.one-category", "the locale categories have different codesets"),
    NO_WIDTH("macos.columns.edges", "COLUMNS is not a width"),

    // The script
    LATE_QUIET_COMMENT("macos.departures.quiet-comment", "#n starts a later piece of the script"),
    SHARED_DELAYED_FILE("macos.departures.delayed-twice", "under -a, two commands write one file"),
    MORE_BLANKS("macos.syntax.more-blanks", "blanks stand where the page has none"),
    BLANKS_BEFORE_BRACE("macos.syntax.white-space", "blanks stand between '!' and '{'"),
    JOINED_LABEL("macos.syntax.joined-label", "no blank follows b"),
    LABEL_FORM("macos.syntax.labels", "a label is long, or is not spaced as the page has it"),
    TEXT_ESCAPE("macos.text.escapes", "a backslash precedes an ordinary character in text"),
    RELATIVE_END("macos.relative.basic", "a range ends with +N"),
    IGNORE_CASE("macos.ignore-case.address", "an RE has the flag I"),
    IGNORE_CASE_LIST("macos.ignore-case.lists", "case is ignored in a non-matching list"),
    REPLACEMENT_CONTROL("macos.replacement.escapes", "a replacement holds \\n, \\r or \\t"),
    REPLACEMENT_CODE("macos.replacement.code", "a replacement gives a byte by its code"),
    REPLACEMENT_SIGN("macos.replacement.escaped-sign", "a backslash precedes a punctuation mark in a replacement"),
    AMPERSAND_DELIMITER("macos.replacement.ampersand-delimiter", "a replacement escapes its delimiter '&'"),
    TRANSLITERATE_ESCAPE("macos.departures.transliterate-escape", "a backslash precedes a letter or a sign in y"),
    LETTER_DELIMITER("macos.departures.letter-delimiter", "an escaped delimiter also spells an escape"),
    MULTIBYTE_DELIMITER("macos.departures.multibyte-delimiter", "a delimiter has several bytes"),

    // REs
    PLAIN_ESCAPE("macos.regex.escaped-ordinary", "a backslash precedes an ordinary character in an RE"),
    GNU_ESCAPE("macos.regex.not-enhanced", "this is a plain character here, but GNU sed gives it a meaning"),
    EMPTY_GROUP("macos.regex.empty-group", "a group is empty"),
    PLAIN_BRACE("macos.regex.plain-brace", "'{' starts no interval"),
    BAD_BOUND("macos.regex.bounds", "a malformed interval is refused"),
    UNCLOSED_BOUND("macos.regex.unclosed-interval", "an interval that is not closed is refused"),
    BAD_RANGE_END("macos.regex.range-ends", "a range with a shared end or a class for an end is refused"),
    BARE_CLASS("macos.regex.bare-class", "this is a plain list, though it looks like a part of one"),
    ANCHOR_IN_GROUP("macos.regex.anchors-in-groups", "'^' starts or '$' ends a group"),
    LONG_REGEX("macos.regex.long", "an RE is longer than 256 bytes"),
    NAMED_ELEMENT("macos.regex.named-element", "a collating symbol holds a name"),
    WORD_ATOM("macos.word-brackets.basic", "an RE has an atom for words or spaces"),
    ENHANCED_OPERATOR("macos.enhanced.operators", "a BRE holds \\+, \\? or \\|"),
    ENHANCED_REFERENCE("macos.enhanced.back-reference", "an ERE holds a back-reference"),
    ENHANCED_LITERAL("macos.enhanced.literals", "an escape names a character in an RE"),
    ESCAPE_WITHOUT_ENHANCED("macos.departures.regex-escapes", "without -H, an RE holds \\t, \\r or \\x"),
    SPECIAL_CODE("macos.departures.enhanced-code", "\\x and two digits give an operator or a byte above 127"),
    QUOTED_SYNTAX("macos.departures.quoting", "\\Q quotes an unclosed left bracket, or an escape that sed replaces"),
    QUOTED_CHOICE("macos.departures.quoted-choice", "a choice ends with \\E"),
    REPEATED_QUOTATION("macos.enhanced.edges", "a repetition follows \\E"),
    ANCHOR_AT_BAR("macos.enhanced.edges", "'^' follows or '$' precedes \\| in a BRE"),
    INLINE_CASE_LIST("macos.departures.inline-case-list", "an RE has the inline option i and a bracket expression"),
    INLINE_NEWLINE(
            "macos.departures.inline-newline", "an RE has the inline option n, and an anchor or a non-matching list"),
    COMMENT_OPTIONS("macos.departures.comment-options", "options precede the '#' of a comment"),
    CODE_CASE("macos.departures.code-case", "case is ignored in an RE with a code in braces"),
    REFERENCE_IN_OTHER_CHOICE(
            "macos.departures.reference-in-other-choice", "a back-reference may name a group of another choice"),
    EMPTY_REFERENCE("macos.departures.empty-reference", "a repetition comes before a back-reference that can be empty"),
    EMPTY_REGEX_AFTER_ADDRESS("macos.ignore-case.empty-regex", "the empty RE stands for an address with the flag I"),
    REFERENCE_CASE("macos.departures.reference-case", "case is ignored in an RE with a back-reference"),

    // Matches
    ANCHOR_AFTER_EMPTY_MATCH(
            "macos.departures.anchor-after-empty-match", "an empty match at the end follows another empty match"),
    ANCHORED_EMPTY_MATCH(
            "macos.departures.anchored-empty-match",
            "a choice or an optional group must be empty, and its first way to be so has an anchor that fails"),
    WORD_START_AFTER_MATCH(
            "macos.departures.word-start-after-match", "an anchor for words is tried where a match has ended"),
    MINIMAL_IN_ADDRESS("macos.departures.minimal-in-address", "an address has a minimal repetition"),
    REPEATED_MINIMAL("macos.enhanced.minimal-first", "a minimal repetition stands inside another repetition"),
    LATER_MATCH("macos.departures.later-match", "another match starts inside this one and ends later"),
    REFERENCE_TO_REPEAT("macos.departures.group-rounds", "a back-reference names a repeated group that holds another"),
    REPEATED_REFERENCE(
            "macos.departures.group-rounds",
            "the replacement names a group of an RE that repeats a back-reference and more"),
    GROUP_IN_REPEATED_CHOICE("macos.departures.group-rounds", "the replacement names a group inside a repeated choice"),
    BOUNDARY_AT_EDGE(
            "macos.departures.boundary-at-edge", "\\b or \\B is tried at an edge of the line where no word is"),
    ANCHOR_AT_NUL("macos.departures.anchor-at-nul", "an RE with '$', \\b or \\B meets a NUL"),
    REFERENCE_MULTIBYTE("macos.departures.reference-multibyte", "a back-reference meets a character of several bytes"),
    CASE_OF_NON_ASCII("ignore-case.non-ascii-letters", "case is ignored for a letter that is not ASCII"),
    ILLEGAL_SEQUENCE("macos.bytes.illegal-sequence", "an RE or l meets a byte that forms no character"),

    // The run
    UNTOUCHED_BYTE("macos.bytes.untouched", "the line is not valid UTF-8"),
    ANY_LINE("macos.bytes.any-line", "a line is long, or holds a NUL"),
    MISSING_NEWLINE("macos.departures.missing-newline", "the line has no newline"),
    RELATIVE_RESTART("macos.departures.relative-restart", "the line after the end of addr,+N could open it again"),
    RELATIVE_CHANGE("macos.departures.relative-change", "c has a range that ends with +N"),
    QUIT_IN_PLACE("macos.departures.quit-in-place", "the run quits before the last file that is edited in place"),
    QUIT_CONTINUOUS("macos.continuous.quit", "the run quits before the last file that is edited in place"),
    HOLD_SPACE_OF_LATER_FILE("macos.in-place.hold-starts-empty", "the hold space is taken to start empty in each file"),
    WRITE_FILE_OF_ALL_FILES("macos.in-place.write-file", "under -i, a w file gathers the lines of several files"),
    LAST_LINE_BEFORE_EMPTY_FILE(
            "macos.continuous.empty-last-file", "under -I, $ selects a line that is not in the last file"),
    DELAYED_WITHOUT_REPLACEMENT("macos.delay.no-replacement", "under -a, an s with the flag w replaces nothing"),
    COMMAND_AFTER_QUIT("macos.departures.after-quit", "in place, a command would be applied after q"),
    NEXT_IN_PLACE("macos.departures.next-in-place", "under -i, n or N meets the end of a file that is not the last"),
    APPEND_ACROSS_FILES("macos.continuous.append-next", "under -I, N joins lines of two files"),
    LOST_STATUS("macos.departures.lost-status", "q, n or N ends a run that has met an error"),
    EMPTY_RESTART("macos.departures.empty-restart", "D deletes through a newline and leaves nothing"),
    QUEUE_AFTER_RESTART("macos.text.after-restart", "queued text waits through a cycle that D has started"),
    LIST_BACKSLASH("macos.departures.list-backslash", "l meets a backslash"),
    LIST_BACKSPACE("macos.departures.list-backspace", "l meets a backspace"),
    COLUMNS_IN_PLACE(
            "macos.departures.columns-in-place", "COLUMNS is set, and l writes to a file that is edited in place"),
    LIST_AT_EDGE("macos.columns.edges", "the '$' of l falls in the last column");

    private final String clause;
    private final String description;

    MacosIssue(String clause, String description) {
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
