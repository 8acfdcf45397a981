package org.sedspec.grammar.parse.script;

import java.util.List;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.ScriptText;
import org.sedspec.grammar.source.Encoding;

/** Clause script.text-file: a script keeps the rules of a text file, except that its last newline is optional. */
final class TextFileRules {
    /** Bytes in a line, with its newline. */
    private static final int LINE_MAX = 2048;

    private TextFileRules() {}

    static void note(Parsing parsing) {
        int lineBytes = 0;
        for (int at = 0; at < parsing.text.length(); at++) {
            int character = parsing.text.at(at);
            int before = lineBytes;
            int bytes = character < 0x80 ? 1 : parsing.encoding.encode(character).length;
            lineBytes = character == '\n' ? 0 : before + bytes;
            if (character == 0 || Encoding.isInvalidByte(character) || (before < LINE_MAX && lineBytes >= LINE_MAX)) {
                parsing.note(ScriptIssue.NOT_TEXT, at);
            }
        }
        List<ScriptText.Piece> pieces = parsing.text.pieces();
        for (int i = 0; i < pieces.size(); i++) {
            if (pieces.get(i).incompleteFile() && i + 1 < pieces.size()) {
                parsing.note(
                        ScriptIssue.JOINED_WITHOUT_NEWLINE, pieces.get(i + 1).start() - 1);
            } else if (pieces.get(i).incompleteFile()) {
                parsing.note(ScriptIssue.FILE_WITHOUT_LAST_NEWLINE, parsing.text.length());
            }
        }
    }
}
