package org.sedspec.conformance.cause;

/**
 * Something of sed's that a command line or a script uses.
 *
 * @param spelling which one of its kind it is, such as "y" for a function; empty if the kind has only one
 */
record Construct(Kind kind, String spelling) implements Clue {

    /** Each has the words for a title, in which %s is the spelling. Of two that explain as much, the earlier is named. */
    enum Kind {
        OPTION("%s"),
        FUNCTION("%s"),
        BLOCK("a block"),
        LABEL("a label"),
        NEGATION("`!`"),
        QUIET_COMMENT("`#n`"),

        LONG_OPTION("a long option"),
        GROUPED_OPTIONS("a group of options behind one hyphen"),
        ATTACHED_ARGUMENT("an argument attached to its option"),
        OPTION_WITH_ATTACHED("%s with an attached argument"),
        OPTION_WITHOUT_SUFFIX("%s with no suffix"),
        OPTION_AFTER_OPERAND("an option after an operand"),
        OPTION_AFTER_SCRIPT("%s after `-e` or `-f`"),
        SPECIAL_ARGUMENT("the argument %s"),
        SEVERAL_PIECES("a script in several pieces"),
        FILE_OPERAND("a file operand"),
        SEVERAL_FILES("more than one input file"),
        EMPTY_FILE("an empty input file"),
        UNREADABLE_FILE("an input file that cannot be read"),
        MALFORMED_SCRIPT("a malformed script"),

        RANGE("a range"),
        LINE_ZERO("line 0 as an address"),
        LINE_ADDRESS("a line number as an address"),
        LAST_LINE_ADDRESS("`$` as an address"),
        REGEX_ADDRESS("an RE as an address"),
        STEP_ADDRESS("the address %s"),
        CUSTOM_DELIMITER_ADDRESS("an address of the form `\\cREc`"),
        FUNCTION_WITH_RANGE("%s with a range"),
        FUNCTION_WITH_NUMBER("%s with a number"),
        FUNCTION_WITH_LABEL("%s with a label"),
        NESTED_BLOCK("a block inside a block"),
        SEMICOLON("`;` between commands"),
        COMMENT("a comment"),
        FILE_NAME("a file name in a script"),
        SPECIAL_FILE("a standard stream as a file in a script"),
        TEXT("the text of `a`, `i` or `c`"),
        ONE_LINE_TEXT("a text on the line of its `a`, `i` or `c`"),

        ONE_LINE_TEXT_AFTER_BACKSLASH("the one-line form `a\\text`"),
        INDENTED_TEXT("a text that starts with a blank"),
        SEVERAL_LINES_OF_TEXT("a text of several lines"),
        BACKSLASH_IN_TEXT("a backslash inside a text"),
        MULTILINE_FLAG("the `M` flag"),
        ADDRESS_FLAG("the %s flag of an address"),
        NUMBER_FLAG("the number flag of `s`"),
        SUBSTITUTE_FLAG("the %s flag of `s`"),
        OTHER_DELIMITER("a delimiter other than `/`"),
        SUBSTITUTE_DELIMITER("`s` with a delimiter other than `/`"),
        MULTIBYTE_DELIMITER("a multibyte delimiter"),
        ESCAPED_DELIMITER("an escaped delimiter"),
        ESCAPED_DELIMITER_IN_REGEX("%s in an RE that this character delimits"),
        WHOLE_MATCH("`&` in a replacement"),
        GROUP_MATCH("`\\1` to `\\9` in a replacement"),
        CASE_CONVERSION("case conversion such as `\\U`"),
        LONG_REPLACEMENT("a run of characters in a replacement"),

        EMPTY_REPLACEMENT("an empty replacement"),
        EMPTY_REGEX("the empty RE"),
        ANY_CHARACTER("`.` in an RE"),
        PLAIN_SIGN("%s as an ordinary character in an RE"),
        ANCHOR("the anchor %s"),
        REPETITION_OPERATOR("%s in an RE"),
        INTERVAL("an interval"),
        REPETITION("repetition"),
        REPEATED_REPETITION("a repetition of a repetition"),
        MINIMAL_REPETITION("`?` after a repetition"),
        ALTERNATION("alternation"),
        GROUP("a group in an RE"),
        REPEATED_GROUP("a repeated group"),
        ANCHOR_IN_GROUP("an anchor inside a group"),
        NESTED_GROUP("a group inside a group"),
        BACK_REFERENCE("a back-reference in an RE"),
        BRACKET("a bracket expression"),
        NEGATED_BRACKET("the `^` that negates a bracket expression"),
        BRACKET_RANGE("a range in a bracket expression"),
        CHARACTER_CLASS("a character class"),
        EQUIVALENCE_CLASS("an equivalence class"),
        COLLATING_SYMBOL("a collating symbol"),
        IN_BRACKET("%s in a bracket expression"),

        ESCAPE_IN_REGEX("%s in an RE"),
        ESCAPE_IN_REPLACEMENT("%s in a replacement"),
        ESCAPE_IN_STRING("%s in `y`"),
        ESCAPE_IN_TEXT("%s in a text"),
        ESCAPE("the escape %s"),
        WORD_ESCAPE("a word boundary such as `\\b` or `\\<`"),
        CLASS_ESCAPE("a class such as `\\s` or `\\w`"),
        CODE_ESCAPE("an escape such as `\\x41` or `\\d065`"),
        BACKSLASH_IN_STRING("a backslash in `y`"),

        MULTIBYTE_CHARACTER("a multibyte character");

        private final String template;

        Kind(String template) {
            this.template = template;
        }
    }

    Construct(Kind kind) {
        this(kind, "");
    }

    @Override
    public String words() {
        return spelling.isEmpty() ? kind.template : kind.template.replace("%s", Titles.code(spelling));
    }
}
