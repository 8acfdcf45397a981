package org.sedspec.grammar.parse.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.Reliance;
import org.sedspec.grammar.parse.Escapes;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.regex.RegexBuilder;
import org.sedspec.grammar.parse.script.ScriptParser.FlagsContext;
import org.sedspec.grammar.parse.script.ScriptParser.ReplacementContext;
import org.sedspec.grammar.parse.script.ScriptParser.SubstituteContext;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.grammar.tree.SubstituteFlags;

/** Builds an s function: its RE, its replacement and its flags. */
final class SubstituteBuilder {
    private static final String GNU_ESCAPES = "ULulEc";
    private static final int QNX_OCCURRENCES = 512;

    private final Parsing parsing;
    private final FileNames files;

    SubstituteBuilder(Parsing parsing, FileNames files) {
        this.parsing = parsing;
        this.files = files;
    }

    EditFunction build(SubstituteContext substitute) {
        Token opening = substitute.DELIMITER(0).getSymbol();
        Token closing = substitute.DELIMITER(1).getSymbol();
        boolean ignoreCase = substitute.flags().IGNORE_CASE_FLAG(0) != null;
        Pattern pattern;
        List<ReplacementPart> replacement;
        try {
            pattern = RegexBuilder.inSubstitute(parsing, opening, closing, ignoreCase);
            replacement = replacement(substitute.replacement(), pattern);
        } catch (Parsing.Refusal refusal) {
            throw refusal.within(ErrorKind.UNCLOSED_REPLACEMENT);
        }
        return new EditFunction.Substitute(pattern, replacement, flags(substitute.flags()));
    }

    private List<ReplacementPart> replacement(ReplacementContext replacement, Pattern pattern) {
        List<ReplacementPart> parts = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (Token token : Tokens.of(replacement)) {
            if (token.getType() == ScriptLexer.AMPERSAND || token.getType() == ScriptLexer.GROUP_REFERENCE) {
                endText(text, parts);
                parts.add(reference(token, pattern));
            } else if (token.getType() == ScriptLexer.CHARACTERS) {
                text.append(token.getText());
            } else {
                text.appendCodePoint(escaped(token));
            }
        }
        endText(text, parts);
        return parts;
    }

    private static void endText(StringBuilder text, List<ReplacementPart> parts) {
        if (!text.isEmpty()) {
            parts.add(new ReplacementPart.Text(text.toString()));
            text.setLength(0);
        }
    }

    /** Clauses replacement.ampersand, replacement.group, replacement.zero, replacement.missing-group: references. */
    private ReplacementPart reference(Token token, Pattern pattern) {
        if (token.getType() == ScriptLexer.AMPERSAND) {
            return new ReplacementPart.WholeMatch();
        }
        int number = parsing.lastCharacter(token) - '0';
        if (number == 0) {
            parsing.note(Reliance.REPLACEMENT_ZERO, token);
            return new ReplacementPart.WholeMatch();
        }
        if (number > pattern.groupCount() && !pattern.isEmpty()) {
            throw parsing.refuse(
                    ErrorKind.INVALID_BACK_REFERENCE,
                    Reliance.REPLACEMENT_MISSING_GROUP,
                    token.getStartIndex(),
                    Integer.toString(number));
        }
        return new ReplacementPart.GroupMatch(number);
    }

    /** Clauses replacement.escapes, replacement.newline, replacement.escaped-delimiter: each is the plain character. */
    private int escaped(Token token) {
        int character = parsing.lastCharacter(token);
        if (token.getType() != ScriptLexer.ESCAPED_DELIMITER) {
            boolean specified = character == '&' || character == '\\' || character == '\n';
            return specified ? character : Escapes.resolve(parsing, token, GNU_ESCAPES, Reliance.REPLACEMENT_ESCAPE);
        }
        if (character == '&') {
            parsing.note(Reliance.AMPERSAND_DELIMITER, token);
        } else if (character >= '0' && character <= '9') {
            parsing.note(Reliance.DIGIT_DELIMITER, token);
        }
        return character;
    }

    /** Clause substitute.flag-order: any order, with w last. */
    private SubstituteFlags flags(FlagsContext flags) {
        if (flags.getChildCount() == 0) {
            return SubstituteFlags.NONE;
        }
        boolean global = isGiven(flags.GLOBAL_FLAG());
        boolean print = isGiven(flags.PRINT_FLAG());
        boolean ignoreCase = isGiven(flags.IGNORE_CASE_FLAG());
        for (TerminalNode flag : flags.IGNORE_CASE_FLAG()) {
            parsing.note(flag.getText().equals("i") ? Reliance.IGNORE_CASE : Reliance.FLAG_EXTENSION, flag.getSymbol());
        }
        int occurrence = flags.OCCURRENCE_FLAG(0) == null ? 1 : occurrence(flags, global);
        Optional<String> file =
                flags.fileName() == null ? Optional.empty() : Optional.of(files.toWrite(flags.fileName()));
        return new SubstituteFlags(occurrence, global, ignoreCase, print, file);
    }

    private boolean isGiven(List<TerminalNode> flag) {
        if (flag.size() > 1) {
            parsing.note(Reliance.REPEATED_FLAG, flag.get(1).getSymbol());
        }
        return !flag.isEmpty();
    }

    /** Clauses substitute.number-and-global, qnx.substitute.global-wins, psed.diagnostic.conflicting-flags: numbers. */
    private int occurrence(FlagsContext flags, boolean global) {
        Token digits = flags.OCCURRENCE_FLAG(0).getSymbol();
        int at = digits.getStartIndex();
        boolean beyondOneDigit = global || digits.getStopIndex() > at;
        if (flags.OCCURRENCE_FLAG(1) != null || (beyondOneDigit && parsing.has(Choice.SINGLE_DIGIT_OCCURRENCE))) {
            throw parsing.refuse(ErrorKind.CONFLICTING_FLAGS, Reliance.REPEATED_FLAG, at, countingFlags(flags));
        }
        long number = parsing.number(digits);
        if (number == 0) {
            throw parsing.refuse(ErrorKind.ZERO_OCCURRENCE, Reliance.FLAG_EXTENSION, at, digits.getText());
        }
        if (number > Integer.MAX_VALUE) {
            parsing.note(Reliance.HUGE_NUMBER, at);
        }
        if (number > QNX_OCCURRENCES) {
            parsing.note(Reliance.OCCURRENCE_ABOVE_512, at);
        }
        if (global) {
            parsing.note(Reliance.NUMBER_AND_GLOBAL, at);
        }
        return global && parsing.has(Choice.GLOBAL_OVERRIDES_OCCURRENCE)
                ? 1
                : (int) Math.min(number, Integer.MAX_VALUE);
    }

    /** The flags that say which matches to replace, as written. */
    private static String countingFlags(FlagsContext flags) {
        StringBuilder text = new StringBuilder();
        for (Token flag : Tokens.of(flags)) {
            if (flag.getType() == ScriptLexer.OCCURRENCE_FLAG || flag.getType() == ScriptLexer.GLOBAL_FLAG) {
                text.append(flag.getText());
            }
        }
        return text.toString();
    }
}
