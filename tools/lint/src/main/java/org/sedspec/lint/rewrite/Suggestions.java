package org.sedspec.lint.rewrite;

import java.util.HashMap;
import java.util.Map;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.outline.Span;
import org.sedspec.lint.command.Edit;

/** Finds the suggestion for each thing that a script relies on. */
public final class Suggestions {
    private final boolean hasPosix2024;

    /** Suggestions that change the whole script are worked out once, however many findings lead to them. */
    private final Map<String, Suggestion> shared = new HashMap<>();

    /** For one script. With {@code hasPosix2024} a rewrite may use -E and the flag i. */
    public Suggestions(boolean hasPosix2024) {
        this.hasPosix2024 = hasPosix2024;
    }

    public Suggestion of(ScriptIssue issue, Location location) {
        return switch (issue) {
            case ESCAPED_OPERATOR ->
                location.text().equals("\\|")
                        ? shared.computeIfAbsent(
                                "|", any -> RegexSuggestions.alternation(location.script(), hasPosix2024))
                        : RegexSuggestions.operator(location);
            case ERE_BACK_REFERENCE ->
                shared.computeIfAbsent("1", any -> RegexSuggestions.backReference(location.script()));
            case ADJACENT_REPEATS, ERE_ADJACENT_REPEATS, ERE_LEADING_REPEAT ->
                RepetitionSuggestions.misplaced(location);
            case RANGE_IN_LOCALE -> BracketSuggestions.range(location);
            case BARE_CLASS ->
                BracketSuggestions.bareClass(
                        location.span().enclosing(Span.Kind.BRACKET).orElseThrow());
            case WORD_ATOM, ERE_WORD_ATOM -> RegexSuggestions.wordAtom(location);
            case BUFFER_ANCHOR, ERE_BUFFER_ANCHOR -> RegexSuggestions.bufferAnchor(location);
            case ANCHOR_IN_GROUP -> RegexSuggestions.anchorInGroup(location);
            case MALFORMED_INTERVAL, ERE_MALFORMED_INTERVAL -> RegexSuggestions.interval(location);
            case IGNORE_CASE, CAPITAL_IGNORE_CASE, ADDRESS_IGNORE_CASE ->
                RegexSuggestions.ignoreCase(location, hasPosix2024);
            case CHARACTER_ESCAPE,
                    ERE_CHARACTER_ESCAPE,
                    ESCAPED_ORDINARY,
                    ERE_ESCAPED_ORDINARY,
                    ESCAPED_RIGHT_BRACKET -> EscapeSuggestions.inRegex(location);
            case ESCAPE_IN_BRACKET, NEWLINE_ESCAPE_IN_BRACKET -> EscapeSuggestions.inBracket(location);
            case REPLACEMENT_CHARACTER_ESCAPE, REPLACEMENT_ESCAPE -> EscapeSuggestions.inReplacement(location);
            case TRANSLITERATION_CHARACTER_ESCAPE, TRANSLITERATION_ESCAPE ->
                EscapeSuggestions.inTransliteration(location);
            case TEXT_CHARACTER_ESCAPE, TEXT_ESCAPE -> EscapeSuggestions.inText(location);
            case REPLACEMENT_ZERO ->
                Suggestion.of("write &", location.replace("&"))
                        .onlyIf(!location.regex().delimiter().equals("&"));
            case OCCURRENCE_LEADING_ZERO ->
                Suggestion.of(
                        "leave out the zero", location.replace(location.text().replaceFirst("^0+", "")));
            case UNSEPARATED_BRACE -> LayoutSuggestions.closingBrace(location);
            case SEMICOLON_AFTER_BRACE, COMMAND_AFTER_BRACE, COMMENT_AFTER_COMMAND, SEMICOLON ->
                LayoutSuggestions.newLine(location);
            case TRAILING_BLANKS, BLANKS_AFTER_NEGATION, BLANKS_ROUND_COMMA, BLANKS_AFTER_LABEL, FLAG_EXTENSION ->
                LayoutSuggestions.blanks(location);
            case LABEL_SPACING -> LayoutSuggestions.labelSpacing(location);
            case LONG_LABEL -> labelName(location);
            case LABEL_CHARACTERS ->
                location.start() < location.command().end() ? labelName(location) : LayoutSuggestions.newLine(location);
            case ONE_LINE_TEXT -> LayoutSuggestions.oneLineText(location);
            case BLANKS_ROUND_BACKSLASH -> LayoutSuggestions.textBackslash(location);
            case UNSEPARATED_FILE_NAME, UNSEPARATED_FLAG_FILE_NAME ->
                Suggestion.of("put a space before the name", Edit.insert(location.start(), " "));
            case FILE_WITHOUT_LAST_NEWLINE, JOINED_WITHOUT_NEWLINE ->
                Suggestion.of("end the file with a newline", Edit.insert(location.start(), "\n"));
            case DEVICE_FILE_NAME -> CommandSuggestions.device(location);
            case TOO_MANY_ADDRESSES -> CommandSuggestions.tooManyAddresses(location);
            case NEGATED_TEST_COMMAND -> CommandSuggestions.negatedTest(location);
            case CLEAR_COMMAND -> CommandSuggestions.clear(location);
            case SILENT_QUIT_COMMAND ->
                location.script().isQuiet()
                        ? CommandSuggestions.silentQuit(location)
                        : shared.computeIfAbsent("Q", any -> CommandSuggestions.silentQuit(location));
            case VERSION_COMMAND -> CommandSuggestions.version(location);
            case STEP_ADDRESS -> AddressSuggestions.step(location);
            case RELATIVE_END, MULTIPLE_END -> AddressSuggestions.countedEnd(location);
            case RANGE_FROM_ZERO -> AddressSuggestions.rangeFromZero(location);
            default -> Suggestion.advise(advice(issue));
        };
    }

    private Suggestion labelName(Location location) {
        return shared.computeIfAbsent(
                ":" + location.command().argument(), any -> LayoutSuggestions.labelName(location));
    }

    /** What can be said without a look at the script. */
    public static String advice(ScriptIssue issue) {
        return switch (issue) {
            case CASE_CONVERSION ->
                "POSIX has no way to change the case of a match. For a whole line use y with both alphabets, or tr;"
                        + " for a part, awk's toupper and tolower";
            case EXECUTE_COMMAND -> "run the command beforehand, and read its output with r";
            case EXECUTE_FLAG -> "print only the commands, with -n and the flag p, and pipe them to sh";
            case FILE_NAME_COMMAND -> "have the shell print the name, or use awk's FILENAME";
            case READ_LINE_COMMAND -> "use paste -d '\\n' to take lines from two files in turn, or awk's getline";
            case WRITE_FIRST_LINE_COMMAND ->
                "if the hold space is free, write h;s/\\n.*//;w FILE and then g on the next line";
            case EXIT_STATUS -> "POSIX's q takes no status: print something instead, and test for it with grep -q";
            case LINE_LENGTH -> "leave out the number; POSIX has no way to choose the width";
            case READ_AT_ZERO -> "put the file first with cat, as in: cat FILE -";
            case LINE_ZERO -> "lines count from 1";
            case MULTILINE_FLAG, ADDRESS_MULTILINE ->
                "with -E, write (^|\\n) for ^ and (\\n|$) for $, and put the newline back in a replacement";
            case NUMBER_AND_GLOBAL ->
                "leave out g, and repeat the s in a loop with t; that ends only if the replacement cannot match";
            case UNFINISHED_TEXT -> "give the text; to add a missing last newline, use awk 1";
            case ERE_EMPTY_ALTERNATIVE -> "write (a)? for (a|); for a plain bar write \\|";
            case ERE_EMPTY_GROUP -> "for plain parentheses write \\(\\)";
            case EMPTY_GROUP -> "for plain parentheses write () with no backslashes";
            case LONG_REGEX -> "split it among several commands, if your seds are old enough to have this limit";
            case LARGE_COUNT -> "write several intervals in a row, each of up to 255, as .\\{200\\}.\\{100\\} for 300";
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
