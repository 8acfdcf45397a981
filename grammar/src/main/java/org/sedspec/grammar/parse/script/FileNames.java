package org.sedspec.grammar.parse.script;

import java.util.HashSet;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Parsing;

/** Clause file-name.to-end-of-line: the rfile or wfile of r, w and the w flag. */
public final class FileNames {
    private static final int PORTABLE_WRITE_FILES = 10;
    private static final Set<String> DEVICES = Set.of("/dev/stdin", "/dev/stdout", "/dev/stderr");

    private final Parsing parsing;
    private final Set<String> written = new HashSet<>();

    public FileNames(Parsing parsing) {
        this.parsing = parsing;
    }

    /** Takes a function or the flags of s, which end with the name. */
    public String toRead(ParserRuleContext owner) {
        Token token = owner.stop;
        String name = token.getText();
        boolean flag = owner.getToken(ScriptLexer.WRITE_FLAG, 0) != null;
        if (!parsing.text.isBlank(token.getStartIndex() - 1)) {
            parsing.note(flag ? ScriptIssue.UNSEPARATED_FLAG_FILE_NAME : ScriptIssue.UNSEPARATED_FILE_NAME, token);
        }
        if (name.contains(";") && flag) {
            parsing.note(ScriptIssue.COMMAND_AFTER_WRITE_FLAG, token);
        } else if (parsing.text.isBlank(token.getStopIndex())) {
            parsing.note(ScriptIssue.TRAILING_BLANKS, token.getStopIndex());
        } else if (name.contains(";") || name.contains("}") || name.contains(" ") || name.contains("\t")) {
            parsing.note(ScriptIssue.PUNCTUATED_FILE_NAME, token);
        }
        if (DEVICES.contains(name)) {
            parsing.note(ScriptIssue.DEVICE_FILE_NAME, token);
        }
        return name;
    }

    /** Clause write.ten-files: an eleventh is beyond what POSIX promises. */
    public String toWrite(ParserRuleContext owner) {
        String name = toRead(owner);
        if (written.add(name) && written.size() == PORTABLE_WRITE_FILES + 1) {
            parsing.note(ScriptIssue.MANY_WRITE_FILES, owner.stop);
        }
        return name;
    }
}
