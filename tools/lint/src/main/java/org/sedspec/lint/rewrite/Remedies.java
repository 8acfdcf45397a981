package org.sedspec.lint.rewrite;

import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.lint.command.Splice;
import org.sedspec.portability.levels.Edition;
import org.sedspec.portability.posix.RunIssue;

/** Finds the remedy for each thing that a script relies on. */
public final class Remedies {
    private Remedies() {}

    /** For a note of the grammar. What is rewritten keeps to that edition. */
    public static Remedy of(ScriptIssue issue, Spot spot, Edition edition) {
        boolean later = edition == Edition.POSIX_2024;
        return switch (issue) {
            case ESCAPED_OPERATOR -> RegexRemedies.operator(spot, later);
            case WORD_ATOM, ERE_WORD_ATOM -> RegexRemedies.wordAtom(spot);
            case BUFFER_ANCHOR, ERE_BUFFER_ANCHOR -> RegexRemedies.bufferAnchor(spot);
            case ANCHOR_IN_GROUP -> RegexRemedies.anchorInGroup(spot);
            case MALFORMED_INTERVAL, ERE_MALFORMED_INTERVAL -> RegexRemedies.interval(spot);
            case IGNORE_CASE, CAPITAL_IGNORE_CASE, ADDRESS_IGNORE_CASE -> RegexRemedies.ignoreCase(spot, later);
            case CHARACTER_ESCAPE,
                    ERE_CHARACTER_ESCAPE,
                    ESCAPED_ORDINARY,
                    ERE_ESCAPED_ORDINARY,
                    ESCAPED_RIGHT_BRACKET -> EscapeRemedies.inRegex(spot);
            case ESCAPE_IN_BRACKET, NEWLINE_ESCAPE_IN_BRACKET -> EscapeRemedies.inBracket(spot);
            case REPLACEMENT_CHARACTER_ESCAPE, REPLACEMENT_ESCAPE -> EscapeRemedies.inReplacement(spot);
            case TRANSLITERATION_CHARACTER_ESCAPE, TRANSLITERATION_ESCAPE -> EscapeRemedies.inTransliteration(spot);
            case TEXT_CHARACTER_ESCAPE, TEXT_ESCAPE -> EscapeRemedies.inText(spot);
            case REPLACEMENT_ZERO ->
                Remedy.of("write &", spot.become("&"))
                        .onlyIf(!spot.regex().orElseThrow().delimiter().equals("&"));
            case UNSEPARATED_BRACE -> LayoutRemedies.closingBrace(spot);
            case SEMICOLON_AFTER_BRACE, COMMAND_AFTER_BRACE, COMMENT_AFTER_COMMAND, SEMICOLON ->
                LayoutRemedies.newLine(spot);
            case TRAILING_BLANKS, BLANKS_AFTER_NEGATION, BLANKS_ROUND_COMMA, BLANKS_AFTER_LABEL, FLAG_EXTENSION ->
                LayoutRemedies.blanks(spot);
            case LABEL_SPACING -> LayoutRemedies.labelSpacing(spot);
            case LONG_LABEL -> LayoutRemedies.labelName(spot);
            case LABEL_CHARACTERS ->
                spot.start() < spot.command().end() ? LayoutRemedies.labelName(spot) : LayoutRemedies.newLine(spot);
            case ONE_LINE_TEXT -> LayoutRemedies.oneLineText(spot);
            case BLANKS_ROUND_BACKSLASH -> LayoutRemedies.textBackslash(spot);
            case UNSEPARATED_FILE_NAME, UNSEPARATED_FLAG_FILE_NAME ->
                Remedy.of("put a space before the name", Splice.insert(spot.start(), " "));
            case FILE_WITHOUT_LAST_NEWLINE, JOINED_WITHOUT_NEWLINE ->
                Remedy.of("end the file with a newline", Splice.insert(spot.start(), "\n"));
            case DEVICE_FILE_NAME -> CommandRemedies.device(spot);
            case TOO_MANY_ADDRESSES -> CommandRemedies.tooManyAddresses(spot);
            case NEGATED_TEST_COMMAND -> CommandRemedies.negatedTest(spot);
            case CLEAR_COMMAND -> CommandRemedies.clear(spot);
            case SILENT_QUIT_COMMAND -> CommandRemedies.silentQuit(spot);
            case VERSION_COMMAND -> CommandRemedies.version(spot);
            case STEP_ADDRESS -> AddressRemedies.step(spot);
            case RELATIVE_END, MULTIPLE_END -> AddressRemedies.countedEnd(spot);
            case RANGE_FROM_ZERO -> AddressRemedies.rangeFromZero(spot);
            default -> Remedy.advise(advice(issue));
        };
    }

    /** For what a run of the script may come to rely on. */
    public static Remedy of(RunIssue issue, Spot spot) {
        return switch (issue) {
            case APPEND_NEXT_AT_END -> CommandRemedies.appendNext(spot);
            case MINIMAL_REPETITION -> Remedy.advise("repeat a list of what may come before the end, as in [^>]*");
            case EMPTY_HOLD_SPACE -> Remedy.advise("all mainstream seds agree; to be sure, fill it with h first");
            case NO_PREVIOUS_REGEX -> Remedy.advise("write the RE out; to match every line, use ^");
            case EMPTY_AFTER_MATCH -> Remedy.advise("have the RE match at least one character");
            default -> Remedy.NONE;
        };
    }

    /** What can be said without a look at the script. */
    public static String advice(ScriptIssue issue) {
        return switch (issue) {
            case CASE_CONVERSION -> "use y with both alphabets, tr, or awk's toupper and tolower";
            case EXECUTE_COMMAND, EXECUTE_FLAG -> "pipe the output to sh, or run the command beforehand and use r";
            case FILE_NAME_COMMAND -> "have the shell print the name, or use awk's FILENAME";
            case READ_LINE_COMMAND -> "use paste, or awk's getline";
            case WRITE_FIRST_LINE_COMMAND -> "save the pattern space with h, cut it with s/\\n.*//, then use w and g";
            case EXIT_STATUS -> "q always succeeds: print something, and test for that with grep";
            case LINE_LENGTH -> "leave out the number; the width cannot be chosen";
            case READ_AT_ZERO -> "put the file first with cat";
            case LINE_ZERO -> "lines count from 1";
            case MULTILINE_FLAG, ADDRESS_MULTILINE -> "match \\n itself, and the ends of the pattern space apart";
            case OCCURRENCE_LEADING_ZERO -> "leave out the leading zeros";
            case NUMBER_AND_GLOBAL -> "repeat the s with the number alone, in a loop with t";
            case UNFINISHED_TEXT -> "give the text; to add a missing last newline, use awk 1";
            case ERE_BACK_REFERENCE -> "only a BRE has them: leave out -E";
            case ADJACENT_REPEATS, ERE_ADJACENT_REPEATS ->
                "put the first repetition in a group; for the shortest match, repeat a list such as [^>]";
            case ERE_EMPTY_ALTERNATIVE -> "make the group optional with ?";
            case BARE_CLASS -> "a class stands inside a list, as in [[:space:]]";
            case UNKNOWN_CLASS -> "BSD's [[:<:]] and [[:>:]] are no more portable than GNU's \\< and \\>";
            case DELIMITER_IN_BRACKET,
                    ESCAPED_DELIMITER_IN_BRACKET,
                    SPECIAL_DELIMITER,
                    SPECIAL_DELIMITER_IN_ADDRESS,
                    OPERATOR_DELIMITER,
                    LETTER_N_DELIMITER,
                    AMPERSAND_DELIMITER,
                    DIGIT_DELIMITER -> "choose a delimiter that the command does not hold";
            case PUNCTUATED_FILE_NAME, COMMAND_AFTER_WRITE_FLAG ->
                "the name runs to the end of the line; a further command needs a new line";
            case LITERAL_NEWLINE -> "write \\n";
            default -> "";
        };
    }
}
