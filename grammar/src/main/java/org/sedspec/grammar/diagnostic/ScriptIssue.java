package org.sedspec.grammar.diagnostic;

/** Everything in a script's text that an edition of POSIX, or the page of a dialect, does not promise. */
public enum ScriptIssue implements PortabilityIssue {
    // The script as a whole
    NOT_TEXT("script.not-text", "the script is not a text file: a NUL, an invalid character or a line over 2048 bytes"),
    FILE_WITHOUT_LAST_NEWLINE("option.script-file-last-newline", "the last script file does not end with a newline"),
    JOINED_WITHOUT_NEWLINE("option.script-file-join", "a script file with no last newline has more script after it"),
    MALFORMED_SCRIPT("error.malformed-script", "a malformed script is refused"),
    EXTENSION_COMMAND("script.extension-commands", "the command is an extension"),
    HUGE_NUMBER("argument.huge-numbers", "a number is above 2147483647"),

    // Layout
    TRAILING_BLANKS("script.trailing-blanks", "blanks follow a command"),
    COMMENT_AFTER_COMMAND("script.comment-after-command", "no newline or semicolon precedes a comment"),
    UNSEPARATED_BRACE("block.unseparated-brace", "no newline or semicolon precedes '}'"),
    SEMICOLON_AFTER_BRACE("block.semicolon-after", "a semicolon follows '}'"),
    COMMAND_AFTER_BRACE("block.unseparated-brace", "a command follows '}' directly"),
    BLANKS_AFTER_NEGATION("negation.blanks-after", "blanks follow '!'"),
    REPEATED_NEGATION("negation.repeated", "'!' is repeated"),

    // Addresses
    BLANKS_ROUND_COMMA("address.comma-blanks", "blanks stand next to the comma of a range"),
    LINE_ZERO("address.zero", "the first address is line 0"),
    TOO_MANY_ADDRESSES("address.too-many", "the function has more addresses than it takes"),
    OMITTED_ADDRESS("address.omitted", "an address is missing next to a comma"),
    ADDRESS_EXTENSION("address.extensions", "the address is an extension"),

    // Text, file names and labels
    ONE_LINE_TEXT("text.one-line", "the text starts on the line of its command"),
    BLANKS_ROUND_BACKSLASH("text.one-line", "blanks stand next to the backslash after a, c or i"),
    TEXT_ESCAPE("text.other-escape", "a backslash precedes an ordinary character in text"),
    UNFINISHED_TEXT("text.trailing-backslash", "the script ends where a line of text is due"),
    UNSEPARATED_FILE_NAME("file-name.no-separator", "no blank precedes a file name"),
    UNSEPARATED_FLAG_FILE_NAME("file-name.no-separator", "no blank follows the w flag"),
    PUNCTUATED_FILE_NAME("file-name.to-end-of-line", "a file name holds a semicolon, a closing brace or a blank"),
    DEVICE_FILE_NAME("file-name.devices", "POSIX has no /dev/stdin, /dev/stdout or /dev/stderr"),
    MANY_WRITE_FILES("write.more-files", "the script writes more than ten files"),
    LONG_LABEL("label.long", "a label is longer than 8 bytes"),
    LABEL_CHARACTERS(
            "label.other-characters",
            "a label holds, or is ended by, a character such as ';' that not every sed takes so"),
    BLANKS_AFTER_LABEL("label.other-characters", "blanks follow a label"),
    LABEL_SPACING("label.spacing", "a label does not follow one space after b or t, or ':' directly"),
    DUPLICATE_LABEL("label.duplicate", "a label is defined twice"),
    EMPTY_LABEL("label.empty", "':' has no label"),
    UNDEFINED_LABEL("label.undefined", "a branch to an undefined label is refused"),

    // s and y
    REPLACEMENT_ESCAPE("replacement.other-escape", "a backslash precedes an ordinary character in a replacement"),
    REPLACEMENT_ZERO("replacement.zero", "a replacement holds \\0"),
    REPLACEMENT_MISSING_GROUP("replacement.missing-group", "a replacement names a group that the RE lacks"),
    AMPERSAND_DELIMITER("replacement.ampersand-delimiter", "a replacement escapes its delimiter '&'"),
    DIGIT_DELIMITER("replacement.digit-delimiter", "a replacement escapes its delimiter, which is a digit"),
    OCCURRENCE_LEADING_ZERO("substitute.leading-zero", "the number of s starts with a zero"),
    NUMBER_AND_GLOBAL("substitute.number-and-global", "s has both a number and g"),
    REPEATED_FLAG("substitute.repeated-flag", "s has a flag twice"),
    FLAG_EXTENSION("substitute.flag-extensions", "a flag is an extension, or blanks stand among the flags"),
    COMMAND_AFTER_WRITE_FLAG("substitute.command-after-write", "a semicolon follows the w flag"),
    IGNORE_CASE("ignore-case.letters", "s has the flag i"),
    IGNORE_CASE_NON_MATCHING_LIST("ignore-case.non-matching-list", "the flag i applies to a non-matching list"),
    IGNORE_CASE_EMPTY_REGEX("ignore-case.empty-regex", "the flag i applies to an empty RE"),
    UNEQUAL_STRINGS("transliterate.unequal-lengths", "the strings of y differ in length"),
    REPEATED_CHARACTER("transliterate.repeated-character", "a character is in the first string of y twice"),
    TRANSLITERATION_ESCAPE("transliterate.other-escape", "a backslash precedes an ordinary character in y"),

    // Delimiters and newlines in an RE
    SPECIAL_DELIMITER_IN_ADDRESS("delimiter.escaped-special", "an RE escapes a delimiter that is a special character"),
    SPECIAL_DELIMITER("delimiter.escaped-special-substitute", "an RE escapes a delimiter that is a special character"),
    OPERATOR_DELIMITER("delimiter.escaped-operator", "an escaped delimiter spells an operator"),
    LETTER_N_DELIMITER("delimiter.letter-n", "an RE escapes its delimiter 'n'"),
    DELIMITER_IN_BRACKET("delimiter.in-bracket", "a bracket expression holds the delimiter"),
    ESCAPED_DELIMITER_IN_BRACKET(
            "delimiter.escaped-in-bracket", "a bracket expression holds a backslash and the delimiter"),
    NEWLINE_ESCAPE_IN_BRACKET("bracket.backslash-n", "a bracket expression holds \\n"),
    LITERAL_NEWLINE("newline.literal", "an RE holds a literal newline"),

    // BREs
    LONG_REGEX("regex.length-beyond", "an RE is longer than 256 bytes"),
    UNBALANCED_GROUP("regex.unbalanced-group", "an RE has unpaired parentheses"),
    ESCAPED_RIGHT_BRACKET("bre.escaped-right-bracket", "a backslash precedes ']'"),
    ESCAPED_ORDINARY("bre.escaped-ordinary", "a backslash precedes an ordinary character in an RE"),
    WORD_ATOM("bre.escaped-ordinary", "POSIX has no escapes for words or white space"),
    ESCAPED_OPERATOR("bre.escaped-operator", "a BRE holds \\+, \\? or \\|"),
    EMPTY_GROUP("bre.empty-group", "a group is empty"),
    ANCHOR_IN_GROUP("anchor.in-group", "'^' starts or '$' ends a group"),
    ADJACENT_REPEATS("bre.adjacent-repeats", "one repetition follows another"),
    MALFORMED_INTERVAL("bre.interval-malformed", "an interval is malformed or has nothing to repeat"),
    LARGE_COUNT("bre.interval-beyond", "an interval counts beyond 255"),
    REFERENCE_TO_OPEN_GROUP("back-reference.open-group", "a back-reference stands inside its own group"),

    // Bracket expressions
    UNCLOSED_BRACKET("bracket.unclosed", "a bracket expression is not closed"),
    BARE_CLASS("bracket.bare-class", "a list starts and ends with the same one of '.', '=' and ':'"),
    ESCAPE_IN_BRACKET("bracket.backslash", "a backslash in a list is itself, but GNU sed reads an escape"),
    UNKNOWN_CLASS("class.unknown", "a character class is unknown"),
    EQUIVALENCE_IN_LOCALE("bracket.primary-equivalence", "an equivalence class depends on the locale's collation"),
    EQUIVALENCE_OF_META_CHARACTER("regex.malformed", "an equivalence class names '-' or ']'"),
    RANGE_IN_LOCALE("bracket.range-locale", "a range depends on the locale's collation; set LC_ALL=C, or use a class"),
    REVERSED_RANGE("bracket.range-reversed", "a range ends before it starts"),
    CHAINED_RANGE("bracket.range-chained", "a range starts where another ends"),
    CLASS_IN_RANGE("bracket.range-class-endpoint", "a class is an end of a range"),

    // EREs
    EXTENDED_REGEX("ere.option", "the RE is an ERE"),
    ERE_ESCAPED_ORDINARY("ere.escaped-ordinary", "a backslash precedes an ordinary character in an RE"),
    ERE_BACK_REFERENCE("ere.back-reference", "an ERE holds a back-reference"),
    ERE_EMPTY_GROUP("ere.empty-group", "a group is empty"),
    ERE_EMPTY_ALTERNATIVE("ere.empty-alternative", "an alternative is empty"),
    ERE_LEADING_REPEAT("ere.leading-repeat", "a repetition has nothing to repeat, or repeats an anchor"),
    ERE_MALFORMED_INTERVAL("ere.interval-malformed", "'{' starts no valid interval"),
    ERE_ADJACENT_REPEATS("ere.adjacent-repeats", "one repetition follows another"),

    // GNU's addresses
    STEP_ADDRESS("address.extensions", "first~step is a GNU address"),
    RANGE_FROM_ZERO("address.zero", "a range from line 0 is GNU's"),
    READ_AT_ZERO("address.zero", "r at line 0 is GNU's"),
    RELATIVE_END("address.extensions", "+N is a GNU address"),
    MULTIPLE_END("address.extensions", "~N is a GNU address"),
    ADDRESS_IGNORE_CASE("address.extensions", "I after an address is a GNU flag"),
    ADDRESS_MULTILINE("address.extensions", "M after an address is a GNU flag"),

    // GNU's commands
    EXECUTE_COMMAND("script.extension-commands", "e is a GNU command"),
    FILE_NAME_COMMAND("script.extension-commands", "F is a GNU command"),
    SILENT_QUIT_COMMAND("script.extension-commands", "Q is a GNU command"),
    READ_LINE_COMMAND("script.extension-commands", "R is a GNU command"),
    NEGATED_TEST_COMMAND("script.extension-commands", "T is a GNU command"),
    VERSION_COMMAND("script.extension-commands", "v is a GNU command"),
    WRITE_FIRST_LINE_COMMAND("script.extension-commands", "W is a GNU command"),
    CLEAR_COMMAND("script.extension-commands", "z is a GNU command"),
    EXIT_STATUS("script.extension-commands", "a status after q or Q is GNU's"),
    LINE_LENGTH("script.extension-commands", "a width after l is GNU's"),

    // GNU's flags of s
    CAPITAL_IGNORE_CASE("substitute.flag-extensions", "I is a GNU flag of s"),
    MULTILINE_FLAG("substitute.flag-extensions", "M is a GNU flag of s"),
    EXECUTE_FLAG("substitute.flag-extensions", "e is a GNU flag of s"),

    // GNU's escapes
    CASE_CONVERSION("replacement.other-escape", "case conversion in a replacement is GNU's"),
    BUFFER_ANCHOR("bre.escaped-ordinary", "\\` and \\' are GNU anchors"),
    ERE_BUFFER_ANCHOR("ere.escaped-ordinary", "\\` and \\' are GNU anchors"),
    ERE_WORD_ATOM("ere.escaped-ordinary", "POSIX has no escapes for words or white space"),
    CHARACTER_ESCAPE("bre.escaped-ordinary", "POSIX has no such escape for a character in an RE"),
    ERE_CHARACTER_ESCAPE("ere.escaped-ordinary", "POSIX has no such escape for a character in an RE"),
    REPLACEMENT_CHARACTER_ESCAPE(
            "replacement.other-escape", "POSIX has no such escape for a character in a replacement"),
    TRANSLITERATION_CHARACTER_ESCAPE("transliterate.other-escape", "POSIX has no such escape for a character in y"),
    TEXT_CHARACTER_ESCAPE("text.other-escape", "GNU sed reads an escape for a character in text, and POSIX has none"),

    // What POSIX grants, but the page of psed or of QNX does not
    SEMICOLON("psed.syntax.semicolon", "a semicolon separates commands"),
    BLANK_DELIMITER("psed.syntax.blank-after-substitute", "a blank is the delimiter of s or y"),
    COLLATING_ELEMENT("psed.bre.collating-element", "an RE holds a collating symbol or an equivalence class"),
    BARE_DELIMITER_IN_BRACKET("psed.bre.delimiter-in-bracket", "a bracket expression holds the delimiter"),
    OCCURRENCE_ABOVE_512("qnx.limit.exceeded", "the number flag of s is above 512"),

    // Escapes that PSEDEXTBRE could have turned on
    WORD_START_OFF("psed.extension.word-start-off", "\\< is a plain '<'"),
    WORD_END_OFF("psed.extension.word-end-off", "\\> is a plain '>'"),
    WORD_CHARACTER_OFF("psed.extension.word-character-off", "\\w is a plain 'w'"),
    NON_WORD_CHARACTER_OFF("psed.extension.non-word-character-off", "\\W is a plain 'W'"),
    BOUNDARY_OFF("psed.extension.boundary-off", "\\y is a plain 'y'"),
    NON_BOUNDARY_OFF("psed.extension.non-boundary-off", "\\B is a plain 'B'");

    private final String clause;
    private final String description;

    ScriptIssue(String clause, String description) {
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
