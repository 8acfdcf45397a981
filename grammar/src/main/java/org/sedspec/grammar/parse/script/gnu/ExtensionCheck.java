package org.sedspec.grammar.parse.script.gnu;

import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Parsing;

/** Notes each extension that a script uses, and refuses those that an option has turned off. */
final class ExtensionCheck {
    private ExtensionCheck() {}

    /** Clause gnu.posix-mode.basic: {@code --posix} refuses what POSIX lacks. */
    static void extension(Parsing parsing, ScriptIssue issue, int start, int end) {
        if (parsing.has(Choice.EXTENSIONS_OFF)) {
            throw parsing.refuse(ErrorKind.EXTENSION_OFF, null, start, "'" + parsing.text.slice(start, end) + "' here");
        }
        parsing.note(issue, start, end);
    }

    static void extension(Parsing parsing, ScriptIssue issue, Token token) {
        extension(parsing, issue, token.getStartIndex(), token.getStopIndex() + 1);
    }

    /** Clause gnu.sandbox.basic: {@code --sandbox} refuses the commands and flags that reach beyond the input files. */
    static void fileOrCommand(Parsing parsing, Token letter) {
        if (parsing.has(Choice.SANDBOX)) {
            throw parsing.refuse(ErrorKind.SANDBOXED, null, letter.getStartIndex(), "'" + letter.getText() + "'");
        }
    }
}
