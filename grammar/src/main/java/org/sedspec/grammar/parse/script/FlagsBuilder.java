package org.sedspec.grammar.parse.script;

import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.tree.SubstituteFlags;

/** Builds the flags of an s function. Clause substitute.flag-order: any order, with w last. */
public final class FlagsBuilder {
    private static final int QNX_OCCURRENCES = 512;

    private final Parsing parsing;
    private final FileNames files;

    public FlagsBuilder(Parsing parsing, FileNames files) {
        this.parsing = parsing;
        this.files = files;
    }

    public SubstituteFlags build(ParserRuleContext flags) {
        if (flags.getChildCount() == 0) {
            return SubstituteFlags.NONE;
        }
        boolean global = isGiven(flags.getTokens(ScriptLexer.GLOBAL_FLAG));
        boolean print = isGiven(flags.getTokens(ScriptLexer.PRINT_FLAG));
        boolean ignoreCase = isGiven(flags.getTokens(ScriptLexer.IGNORE_CASE_FLAG));
        for (TerminalNode flag : flags.getTokens(ScriptLexer.IGNORE_CASE_FLAG)) {
            parsing.note(
                    flag.getText().equals("i") ? ScriptIssue.IGNORE_CASE : ScriptIssue.CAPITAL_IGNORE_CASE,
                    flag.getSymbol());
        }
        int occurrence = flags.getToken(ScriptLexer.OCCURRENCE_FLAG, 0) == null ? 1 : occurrence(flags, global);
        Optional<String> file = flags.getToken(ScriptLexer.WRITE_FLAG, 0) == null
                ? Optional.empty()
                : Optional.of(files.toWrite(flags));
        return new SubstituteFlags(occurrence, global, ignoreCase, print, file);
    }

    private boolean isGiven(List<TerminalNode> flag) {
        if (flag.size() > 1) {
            parsing.note(ScriptIssue.REPEATED_FLAG, flag.get(1).getSymbol());
        }
        return !flag.isEmpty();
    }

    /** Clauses substitute.number-and-global, qnx.substitute.global-wins, psed.diagnostic.conflicting-flags: numbers. */
    private int occurrence(ParserRuleContext flags, boolean global) {
        List<TerminalNode> numbers = flags.getTokens(ScriptLexer.OCCURRENCE_FLAG);
        Token digits = numbers.get(0).getSymbol();
        int at = digits.getStartIndex();
        boolean beyondOneDigit = global || digits.getStopIndex() > at;
        if (numbers.size() > 1 || (beyondOneDigit && parsing.has(Choice.SINGLE_DIGIT_OCCURRENCE))) {
            throw parsing.refuse(ErrorKind.CONFLICTING_FLAGS, ScriptIssue.REPEATED_FLAG, at, countingFlags(flags));
        }
        long number = parsing.number(digits);
        if (number == 0) {
            throw parsing.refuse(ErrorKind.ZERO_OCCURRENCE, ScriptIssue.FLAG_EXTENSION, at, digits.getText());
        }
        if (digits.getText().startsWith("0")) {
            parsing.note(ScriptIssue.OCCURRENCE_LEADING_ZERO, digits);
        }
        if (number > Integer.MAX_VALUE) {
            parsing.note(ScriptIssue.HUGE_NUMBER, digits);
        }
        if (number > QNX_OCCURRENCES) {
            parsing.note(ScriptIssue.OCCURRENCE_ABOVE_512, digits);
        }
        if (global) {
            parsing.note(ScriptIssue.NUMBER_AND_GLOBAL, digits);
        }
        return global && parsing.has(Choice.GLOBAL_OVERRIDES_OCCURRENCE)
                ? 1
                : (int) Math.min(number, Integer.MAX_VALUE);
    }

    /** The flags that say which matches to replace, as written. */
    private static String countingFlags(ParserRuleContext flags) {
        StringBuilder text = new StringBuilder();
        for (Token flag : Tokens.of(flags)) {
            if (flag.getType() == ScriptLexer.OCCURRENCE_FLAG || flag.getType() == ScriptLexer.GLOBAL_FLAG) {
                text.append(flag.getText());
            }
        }
        return text.toString();
    }
}
