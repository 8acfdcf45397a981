package org.sedspec.grammar.parse.script.gnu;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.script.FileNames;
import org.sedspec.grammar.parse.script.FlagsBuilder;
import org.sedspec.grammar.parse.script.SubstituteBuilder;
import org.sedspec.grammar.parse.script.Tokens;
import org.sedspec.grammar.parse.script.gnu.GnuScriptParser.FlagsContext;
import org.sedspec.grammar.parse.script.gnu.GnuScriptParser.FunctionContext;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.grammar.tree.SubstituteFlags;
import org.sedspec.grammar.tree.gnu.CaseConversion;
import org.sedspec.grammar.tree.gnu.GnuModifier;

/** Builds an s function: its RE, its replacement and its flags. */
final class GnuSubstituteBuilder {
    private final Parsing parsing;
    private final FileNames files;
    private final List<ReplacementPart> parts = new ArrayList<>();
    private Unescaped text;

    GnuSubstituteBuilder(Parsing parsing, FileNames files) {
        this.parsing = parsing;
        this.files = files;
        this.text = new Unescaped(parsing);
    }

    EditFunction build(FunctionContext function) {
        SubstituteFlags flags = flags(function.flags());
        Pattern pattern = GnuRegexBuilder.build(
                parsing, function, flags.ignoreCase(), flags.modifiers().contains(GnuModifier.MULTILINE));
        for (Token token : Tokens.of(function.replacement())) {
            add(token, pattern);
        }
        endText();
        if (parsing.has(Choice.POSIXLY_CORRECT)) {
            warnOfEscapes(
                    function.regex(),
                    "\\\n.[]*^$(){}123456789n" + (parsing.syntax.extended() ? "+?|" : ""),
                    ScriptIssue.ESCAPED_ORDINARY);
            warnOfEscapes(function.replacement(), "\\\n&", ScriptIssue.REPLACEMENT_ESCAPE);
        }
        return new EditFunction.Substitute(pattern, parts, flags);
    }

    /** Clause gnu.posix-mode.basic: where POSIX is to be kept, an escape that it does not have gets a warning. */
    private void warnOfEscapes(ParserRuleContext part, String portable, ScriptIssue issue) {
        for (Token token : Tokens.of(part)) {
            boolean escape = token.getType() == GnuScriptLexer.ESCAPE
                    || token.getType() == GnuScriptLexer.CHARACTER_ESCAPE
                    || token.getType() == GnuScriptLexer.CASE_ESCAPE;
            if (escape && portable.indexOf(parsing.text.at(token.getStartIndex() + 1)) < 0) {
                parsing.warn(issue, token);
            }
        }
    }

    /** Clause gnu.replacement.basic: a character that an escape names is never special, so {@code \x26} is a plain &amp;. */
    private void add(Token token, Pattern pattern) {
        switch (token.getType()) {
            case GnuScriptLexer.CHARACTERS -> text.copy(token);
            case GnuScriptLexer.AMPERSAND, GnuScriptLexer.GROUP_REFERENCE -> {
                endText();
                parts.add(SubstituteBuilder.reference(parsing, token, pattern));
            }
            case GnuScriptLexer.CASE_ESCAPE -> caseConversion(token);
            case GnuScriptLexer.CHARACTER_ESCAPE -> {
                parsing.note(ScriptIssue.REPLACEMENT_CHARACTER_ESCAPE, token);
                text.name(token);
            }
            default -> protect(token);
        }
    }

    private void protect(Token escape) {
        if (escape.getType() == GnuScriptLexer.ESCAPED_DELIMITER) {
            SubstituteBuilder.noteDelimiter(parsing, escape);
        } else if ("&\\\n".indexOf(parsing.lastCharacter(escape)) < 0) {
            parsing.note(ScriptIssue.REPLACEMENT_ESCAPE, escape);
        }
        text.protect(escape);
    }

    /** Clause gnu.case.basic: under {@code --posix} the escape is its plain letter. */
    private void caseConversion(Token escape) {
        if (parsing.has(Choice.EXTENSIONS_OFF)) {
            protect(escape);
        } else {
            parsing.note(ScriptIssue.CASE_CONVERSION, escape);
            endText();
            parts.add(CaseConversion.of(parsing.lastCharacter(escape)));
        }
    }

    private void endText() {
        if (!text.isEmpty()) {
            parts.add(new ReplacementPart.Text(text.text()));
            text = new Unescaped(parsing);
        }
    }

    /** Clause gnu.execute.basic: the order of the flags matters only between p and e. */
    private SubstituteFlags flags(FlagsContext written) {
        checkOnce(written.GLOBAL_FLAG());
        checkOnce(written.PRINT_FLAG());
        Set<GnuModifier> modifiers = EnumSet.noneOf(GnuModifier.class);
        for (Token flag : Tokens.of(written)) {
            admit(flag, modifiers);
        }
        if (written.PRINT_FLAG(0) != null
                && written.EXECUTE_FLAG(0) != null
                && written.PRINT_FLAG(0).getSymbol().getStartIndex()
                        < written.EXECUTE_FLAG(0).getSymbol().getStartIndex()) {
            modifiers.add(GnuModifier.PRINT_COMMAND);
        }
        SubstituteFlags posix = new FlagsBuilder(parsing, files).build(written);
        boolean print = posix.print() && !modifiers.contains(GnuModifier.PRINT_COMMAND);
        return new SubstituteFlags(
                posix.occurrence(), posix.global(), posix.ignoreCase(), print, posix.file(), List.copyOf(modifiers));
    }

    private void admit(Token flag, Set<GnuModifier> modifiers) {
        if (flag.getType() == GnuScriptLexer.MULTILINE_FLAG) {
            ExtensionCheck.extension(parsing, ScriptIssue.MULTILINE_FLAG, flag);
            modifiers.add(GnuModifier.MULTILINE);
        } else if (flag.getType() == GnuScriptLexer.EXECUTE_FLAG) {
            ExtensionCheck.extension(parsing, ScriptIssue.EXECUTE_FLAG, flag);
            ExtensionCheck.fileOrCommand(parsing, flag);
            modifiers.add(GnuModifier.EXECUTE);
        } else if (flag.getType() == GnuScriptLexer.WRITE_FLAG) {
            ExtensionCheck.fileOrCommand(parsing, flag);
        } else if (flag.getType() == GnuScriptLexer.IGNORE_CASE_FLAG && parsing.has(Choice.EXTENSIONS_OFF)) {
            ExtensionCheck.extension(parsing, ScriptIssue.IGNORE_CASE, flag);
        }
    }

    private void checkOnce(List<TerminalNode> flag) {
        if (flag.size() > 1) {
            Token again = flag.get(1).getSymbol();
            throw parsing.refuse(
                    ErrorKind.CONFLICTING_FLAGS,
                    ScriptIssue.REPEATED_FLAG,
                    again.getStartIndex(),
                    again.getText().repeat(2));
        }
    }
}
