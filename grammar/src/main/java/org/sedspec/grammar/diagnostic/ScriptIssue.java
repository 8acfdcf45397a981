package org.sedspec.grammar.diagnostic;

import static org.sedspec.grammar.diagnostic.Level.ABSENT;
import static org.sedspec.grammar.diagnostic.Level.CUSTOMARY;
import static org.sedspec.grammar.diagnostic.Level.MISREAD;
import static org.sedspec.grammar.diagnostic.Level.OPEN;
import static org.sedspec.grammar.diagnostic.Level.SPECIFIED;

/** Everything in a script's text that an edition of POSIX, or the page of a dialect, does not promise. */
public enum ScriptIssue {
    // The script as a whole
    NOT_TEXT(
            "script.not-text",
            OPEN,
            OPEN,
            "the script is not a text file: a NUL, an invalid character or a line over 2048 bytes"),
    FILE_WITHOUT_LAST_NEWLINE(
            "option.script-file-last-newline",
            CUSTOMARY,
            CUSTOMARY,
            "the last script file does not end with a newline"),
    JOINED_WITHOUT_NEWLINE(
            "option.script-file-join", OPEN, OPEN, "a script file with no last newline has more script after it"),
    MALFORMED_SCRIPT("error.malformed-script", CUSTOMARY, CUSTOMARY, "a malformed script is refused"),
    EXTENSION_COMMAND("script.extension-commands", OPEN, OPEN, "the command is an extension"),
    HUGE_NUMBER("argument.huge-numbers", OPEN, OPEN, "a number is above 2147483647"),

    // Layout
    TRAILING_BLANKS("script.trailing-blanks", OPEN, OPEN, "blanks follow a command"),
    COMMENT_AFTER_COMMAND("script.comment-after-command", OPEN, OPEN, "no newline or semicolon precedes a comment"),
    UNSEPARATED_BRACE("block.unseparated-brace", OPEN, OPEN, "no newline or semicolon precedes '}'"),
    SEMICOLON_AFTER_BRACE("block.semicolon-after", OPEN, SPECIFIED, "a semicolon follows '}'"),
    COMMAND_AFTER_BRACE("block.unseparated-brace", OPEN, OPEN, "a command follows '}' directly"),
    BLANKS_AFTER_NEGATION("negation.blanks-after", OPEN, OPEN, "blanks follow '!'"),
    REPEATED_NEGATION("negation.repeated", OPEN, OPEN, "'!' is repeated"),

    // Addresses
    BLANKS_ROUND_COMMA("address.comma-blanks", OPEN, OPEN, "blanks stand next to the comma of a range"),
    LINE_ZERO("address.zero", OPEN, OPEN, "the first address is line 0"),
    TOO_MANY_ADDRESSES("address.too-many", OPEN, OPEN, "the function has more addresses than it takes"),
    OMITTED_ADDRESS("address.omitted", OPEN, OPEN, "an address is missing next to a comma"),
    ADDRESS_EXTENSION("address.extensions", OPEN, OPEN, "the address is an extension"),

    // Text, file names and labels
    ONE_LINE_TEXT("text.one-line", OPEN, OPEN, "the text starts on the line of its command"),
    BLANKS_ROUND_BACKSLASH("text.one-line", OPEN, OPEN, "blanks stand next to the backslash after a, c or i"),
    TEXT_ESCAPE("text.other-escape", SPECIFIED, OPEN, "a backslash precedes an ordinary character in text"),
    UNFINISHED_TEXT("text.trailing-backslash", OPEN, OPEN, "the script ends where a line of text is due"),
    UNSEPARATED_FILE_NAME("file-name.no-separator", OPEN, OPEN, "no blank precedes a file name"),
    UNSEPARATED_FLAG_FILE_NAME("file-name.no-separator", OPEN, OPEN, "no blank follows the w flag"),
    PUNCTUATED_FILE_NAME(
            "file-name.to-end-of-line",
            CUSTOMARY,
            CUSTOMARY,
            "a file name holds a semicolon, a closing brace or a blank"),
    DEVICE_FILE_NAME("file-name.devices", OPEN, OPEN, "POSIX has no /dev/stdin, /dev/stdout or /dev/stderr"),
    MANY_WRITE_FILES("write.more-files", OPEN, OPEN, "the script writes more than ten files"),
    LONG_LABEL("label.long", OPEN, OPEN, "a label is longer than 8 bytes"),
    LABEL_CHARACTERS(
            "label.other-characters",
            OPEN,
            OPEN,
            "a label holds, or is ended by, a character such as ';' that not every sed takes so"),
    BLANKS_AFTER_LABEL("label.other-characters", OPEN, OPEN, "blanks follow a label"),
    LABEL_SPACING("label.spacing", OPEN, OPEN, "a label does not follow one space after b or t, or ':' directly"),
    DUPLICATE_LABEL("label.duplicate", OPEN, OPEN, "a label is defined twice"),
    EMPTY_LABEL("label.empty", OPEN, OPEN, "':' has no label"),
    UNDEFINED_LABEL("label.undefined", CUSTOMARY, CUSTOMARY, "a branch to an undefined label is refused"),

    // s and y
    REPLACEMENT_ESCAPE(
            "replacement.other-escape", OPEN, OPEN, "a backslash precedes an ordinary character in a replacement"),
    REPLACEMENT_ZERO("replacement.zero", OPEN, OPEN, "a replacement holds \\0"),
    REPLACEMENT_MISSING_GROUP("replacement.missing-group", OPEN, OPEN, "a replacement names a group that the RE lacks"),
    AMPERSAND_DELIMITER("replacement.ampersand-delimiter", SPECIFIED, OPEN, "a replacement escapes its delimiter '&'"),
    DIGIT_DELIMITER(
            "replacement.digit-delimiter", OPEN, SPECIFIED, "a replacement escapes its delimiter, which is a digit"),
    OCCURRENCE_LEADING_ZERO("substitute.leading-zero", OPEN, OPEN, "the number of s starts with a zero"),
    NUMBER_AND_GLOBAL("substitute.number-and-global", OPEN, OPEN, "s has both a number and g"),
    REPEATED_FLAG("substitute.repeated-flag", OPEN, OPEN, "s has a flag twice"),
    FLAG_EXTENSION("substitute.flag-extensions", OPEN, OPEN, "a flag is an extension, or blanks stand among the flags"),
    COMMAND_AFTER_WRITE_FLAG("substitute.command-after-write", OPEN, OPEN, "a semicolon follows the w flag"),
    IGNORE_CASE("ignore-case.letters", ABSENT, SPECIFIED, "s has the flag i"),
    IGNORE_CASE_NON_MATCHING_LIST(
            "ignore-case.non-matching-list", ABSENT, OPEN, "the flag i applies to a non-matching list"),
    IGNORE_CASE_EMPTY_REGEX("ignore-case.empty-regex", ABSENT, OPEN, "the flag i applies to an empty RE"),
    UNEQUAL_STRINGS("transliterate.unequal-lengths", OPEN, OPEN, "the strings of y differ in length"),
    REPEATED_CHARACTER("transliterate.repeated-character", OPEN, OPEN, "a character is in the first string of y twice"),
    TRANSLITERATION_ESCAPE("transliterate.other-escape", OPEN, OPEN, "a backslash precedes an ordinary character in y"),

    // Delimiters and newlines in an RE
    SPECIAL_DELIMITER_IN_ADDRESS(
            "delimiter.escaped-special", OPEN, OPEN, "an RE escapes a delimiter that is a special character"),
    SPECIAL_DELIMITER(
            "delimiter.escaped-special-substitute",
            OPEN,
            OPEN,
            "an RE escapes a delimiter that is a special character"),
    OPERATOR_DELIMITER("delimiter.escaped-operator", OPEN, SPECIFIED, "an escaped delimiter spells an operator"),
    LETTER_N_DELIMITER("delimiter.letter-n", OPEN, OPEN, "an RE escapes its delimiter 'n'"),
    DELIMITER_IN_BRACKET("delimiter.in-bracket", CUSTOMARY, SPECIFIED, "a bracket expression holds the delimiter"),
    ESCAPED_DELIMITER_IN_BRACKET(
            "delimiter.escaped-in-bracket",
            OPEN,
            SPECIFIED,
            "a bracket expression holds a backslash and the delimiter"),
    NEWLINE_ESCAPE_IN_BRACKET("bracket.backslash-n", OPEN, SPECIFIED, "a bracket expression holds \\n"),
    LITERAL_NEWLINE("newline.literal", OPEN, OPEN, "an RE holds a literal newline"),

    // BREs
    LONG_REGEX("regex.length-beyond", OPEN, OPEN, "an RE is longer than 256 bytes"),
    UNBALANCED_GROUP("regex.unbalanced-group", OPEN, OPEN, "an RE has unpaired parentheses"),
    ESCAPED_RIGHT_BRACKET("bre.escaped-right-bracket", OPEN, SPECIFIED, "a backslash precedes ']'"),
    ESCAPED_ORDINARY("bre.escaped-ordinary", OPEN, OPEN, "a backslash precedes an ordinary character in an RE"),
    WORD_ATOM("bre.escaped-ordinary", OPEN, OPEN, "POSIX has no atoms for words and spaces"),
    ESCAPED_OPERATOR("bre.escaped-operator", OPEN, OPEN, "a BRE holds \\+, \\? or \\|"),
    EMPTY_GROUP("bre.empty-group", OPEN, OPEN, "a group is empty"),
    ANCHOR_IN_GROUP("anchor.in-group", OPEN, OPEN, "'^' starts or '$' ends a group"),
    ADJACENT_REPEATS("bre.adjacent-repeats", OPEN, OPEN, "one repetition follows another"),
    MALFORMED_INTERVAL("bre.interval-malformed", OPEN, OPEN, "an interval is malformed or has nothing to repeat"),
    LARGE_COUNT("bre.interval-beyond", OPEN, OPEN, "an interval counts beyond 255"),
    REFERENCE_TO_OPEN_GROUP("back-reference.open-group", OPEN, OPEN, "a back-reference stands inside its own group"),

    // Bracket expressions
    UNCLOSED_BRACKET("bracket.unclosed", OPEN, OPEN, "a bracket expression is not closed"),
    BARE_CLASS("bracket.bare-class", OPEN, OPEN, "a list starts and ends with the same one of '.', '=' and ':'"),
    ESCAPE_IN_BRACKET(
            "bracket.backslash", MISREAD, MISREAD, "a backslash in a list is itself, but GNU sed reads an escape"),
    UNKNOWN_CLASS("class.unknown", OPEN, OPEN, "a character class is unknown"),
    EQUIVALENCE_IN_LOCALE(
            "bracket.primary-equivalence", OPEN, OPEN, "an equivalence class depends on the locale's collation"),
    EQUIVALENCE_OF_META_CHARACTER("regex.malformed", OPEN, OPEN, "an equivalence class names '-' or ']'"),
    RANGE_IN_LOCALE(
            "bracket.range-locale",
            OPEN,
            OPEN,
            "a range depends on the locale's collation; set LC_ALL=C, or use a class such as [[:digit:]]"),
    REVERSED_RANGE("bracket.range-reversed", OPEN, OPEN, "a range ends before it starts"),
    CHAINED_RANGE("bracket.range-chained", OPEN, OPEN, "a range starts where another ends"),
    CLASS_IN_RANGE("bracket.range-class-endpoint", OPEN, OPEN, "a class is an end of a range"),

    // EREs
    EXTENDED_REGEX("ere.option", ABSENT, SPECIFIED, "the RE is an ERE"),
    ERE_ESCAPED_ORDINARY("ere.escaped-ordinary", ABSENT, OPEN, "a backslash precedes an ordinary character in an RE"),
    ERE_BACK_REFERENCE("ere.back-reference", ABSENT, OPEN, "an ERE holds a back-reference"),
    ERE_EMPTY_GROUP("ere.empty-group", ABSENT, OPEN, "a group is empty"),
    ERE_EMPTY_ALTERNATIVE("ere.empty-alternative", ABSENT, OPEN, "an alternative is empty"),
    ERE_LEADING_REPEAT("ere.leading-repeat", ABSENT, OPEN, "a repetition has nothing to repeat, or repeats an anchor"),
    ERE_MALFORMED_INTERVAL("ere.interval-malformed", ABSENT, OPEN, "'{' starts no valid interval"),
    ERE_ADJACENT_REPEATS("ere.adjacent-repeats", ABSENT, OPEN, "one repetition follows another"),

    // GNU's addresses
    STEP_ADDRESS("address.extensions", OPEN, OPEN, "first~step is a GNU address"),
    RANGE_FROM_ZERO("address.zero", OPEN, OPEN, "a range from line 0 is GNU's"),
    READ_AT_ZERO("address.zero", OPEN, OPEN, "r at line 0 is GNU's"),
    RELATIVE_END("address.extensions", OPEN, OPEN, "+N is a GNU address"),
    MULTIPLE_END("address.extensions", OPEN, OPEN, "~N is a GNU address"),
    ADDRESS_IGNORE_CASE("address.extensions", OPEN, OPEN, "I after an address is a GNU flag"),
    ADDRESS_MULTILINE("address.extensions", OPEN, OPEN, "M after an address is a GNU flag"),

    // GNU's commands
    EXECUTE_COMMAND("script.extension-commands", OPEN, OPEN, "e is a GNU command"),
    FILE_NAME_COMMAND("script.extension-commands", OPEN, OPEN, "F is a GNU command"),
    SILENT_QUIT_COMMAND("script.extension-commands", OPEN, OPEN, "Q is a GNU command"),
    READ_LINE_COMMAND("script.extension-commands", OPEN, OPEN, "R is a GNU command"),
    NEGATED_TEST_COMMAND("script.extension-commands", OPEN, OPEN, "T is a GNU command"),
    VERSION_COMMAND("script.extension-commands", OPEN, OPEN, "v is a GNU command"),
    WRITE_FIRST_LINE_COMMAND("script.extension-commands", OPEN, OPEN, "W is a GNU command"),
    CLEAR_COMMAND("script.extension-commands", OPEN, OPEN, "z is a GNU command"),
    EXIT_STATUS("script.extension-commands", OPEN, OPEN, "a status after q or Q is GNU's"),
    LINE_LENGTH("script.extension-commands", OPEN, OPEN, "a width after l is GNU's"),

    // GNU's flags of s
    CAPITAL_IGNORE_CASE("substitute.flag-extensions", OPEN, OPEN, "I is a GNU flag of s"),
    MULTILINE_FLAG("substitute.flag-extensions", OPEN, OPEN, "M is a GNU flag of s"),
    EXECUTE_FLAG("substitute.flag-extensions", OPEN, OPEN, "e is a GNU flag of s"),

    // GNU's escapes
    CASE_CONVERSION("replacement.other-escape", OPEN, OPEN, "case conversion in a replacement is GNU's"),
    BUFFER_ANCHOR("bre.escaped-ordinary", OPEN, OPEN, "\\` and \\' are GNU anchors"),
    ERE_BUFFER_ANCHOR("ere.escaped-ordinary", ABSENT, OPEN, "\\` and \\' are GNU anchors"),
    ERE_WORD_ATOM("ere.escaped-ordinary", ABSENT, OPEN, "POSIX has no atoms for words and spaces"),
    CHARACTER_ESCAPE("bre.escaped-ordinary", OPEN, OPEN, "POSIX has no such escape for a character in an RE"),
    ERE_CHARACTER_ESCAPE("ere.escaped-ordinary", ABSENT, OPEN, "POSIX has no such escape for a character in an RE"),
    REPLACEMENT_CHARACTER_ESCAPE(
            "replacement.other-escape", OPEN, OPEN, "POSIX has no such escape for a character in a replacement"),
    TRANSLITERATION_CHARACTER_ESCAPE(
            "transliterate.other-escape", OPEN, OPEN, "POSIX has no such escape for a character in y"),
    TEXT_CHARACTER_ESCAPE(
            "text.other-escape", MISREAD, OPEN, "GNU sed reads an escape for a character in text, and POSIX has none"),

    // What POSIX grants, but the page of psed or of QNX does not
    SEMICOLON("psed.syntax.semicolon", OPEN, OPEN, "a semicolon separates commands"),
    BLANK_DELIMITER("psed.syntax.blank-after-substitute", OPEN, OPEN, "a blank is the delimiter of s or y"),
    COLLATING_ELEMENT(
            "psed.bre.collating-element", OPEN, OPEN, "an RE holds a collating symbol or an equivalence class"),
    BARE_DELIMITER_IN_BRACKET("psed.bre.delimiter-in-bracket", OPEN, OPEN, "a bracket expression holds the delimiter"),
    OCCURRENCE_ABOVE_512("qnx.limit.exceeded", OPEN, OPEN, "the number flag of s is above 512"),

    // Escapes that PSEDEXTBRE could have turned on
    WORD_START_OFF("psed.extension.word-start-off", CUSTOMARY, CUSTOMARY, "\\< is a plain '<'"),
    WORD_END_OFF("psed.extension.word-end-off", CUSTOMARY, CUSTOMARY, "\\> is a plain '>'"),
    WORD_CHARACTER_OFF("psed.extension.word-character-off", CUSTOMARY, CUSTOMARY, "\\w is a plain 'w'"),
    NON_WORD_CHARACTER_OFF("psed.extension.non-word-character-off", CUSTOMARY, CUSTOMARY, "\\W is a plain 'W'"),
    BOUNDARY_OFF("psed.extension.boundary-off", CUSTOMARY, CUSTOMARY, "\\y is a plain 'y'"),
    NON_BOUNDARY_OFF("psed.extension.non-boundary-off", CUSTOMARY, CUSTOMARY, "\\B is a plain 'B'");

    private final String clause;
    private final Level in2017;
    private final Level in2024;
    private final String description;

    ScriptIssue(String clause, Level in2017, Level in2024, String description) {
        this.clause = clause;
        this.in2017 = in2017;
        this.in2024 = in2024;
        this.description = description;
    }

    /** The id of the catalog's clause about it in that edition. */
    public String clause(Edition edition) {
        // Of what it lacks, the 2017 edition has only the option and the flag, as extensions.
        if (edition == Edition.POSIX_2017 && in2017 == ABSENT) {
            return clause.startsWith("ere.") ? "option.extended" : IGNORE_CASE.clause;
        }
        return clause;
    }

    public Level level(Edition edition) {
        return edition == Edition.POSIX_2017 ? in2017 : in2024;
    }

    /** What the script does, as a clause of a sentence. */
    public String description() {
        return description;
    }
}
