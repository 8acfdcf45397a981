package org.sedspec.grammar;

import java.util.Set;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.parse.script.macos.MacosGrammar;

/** The syntaxes of the sed of macOS, which -E and -H choose between. */
public final class MacosSyntax {
    private MacosSyntax() {}

    public static Syntax of(boolean extended, boolean enhanced) {
        return enhanced
                ? new Syntax(
                        MacosGrammar.ENHANCED,
                        extended,
                        "<>wWbBsS",
                        Set.of(
                                Choice.IGNORE_CASE_FLAG,
                                Choice.ANCHORS_IN_GROUPS,
                                Choice.WORD_BRACKETS,
                                Choice.ESCAPED_OPERATORS))
                : new Syntax(
                        MacosGrammar.PLAIN,
                        extended,
                        "",
                        Set.of(Choice.IGNORE_CASE_FLAG, Choice.ANCHORS_IN_GROUPS, Choice.WORD_BRACKETS));
    }
}
