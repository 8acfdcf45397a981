package org.sedspec.grammar.parse.script.gnu;

import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.parse.Escapes;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.RewrittenText;

/** A part of the script with GNU sed's escapes replaced. */
final class Unescaped {
    private final Parsing parsing;
    private final RewrittenText text;

    Unescaped(Parsing parsing) {
        this.parsing = parsing;
        this.text = new RewrittenText(parsing);
    }

    /** Adds a token's characters as they are written. */
    void copy(Token token) {
        text.copy(token);
    }

    void copy(int start, int end) {
        text.copy(start, end);
    }

    /** Adds the character that an escape protects. */
    void protect(Token escape) {
        checkControl(escape);
        text.add(parsing.lastCharacter(escape), escape.getStartIndex());
    }

    /** Adds an escape as it is written, for the RE's own grammar to read. */
    void keep(Token escape) {
        checkControl(escape);
        copy(escape);
    }

    /** Clauses gnu.escapes.basic, gnu.codes.basic: adds the character that an escape names. Only eight bits count. */
    void name(Token escape) {
        int letter = parsing.text.at(escape.getStartIndex() + 1);
        int value;
        if (letter == 'c') {
            value = Character.toUpperCase(parsing.lastCharacter(escape)) ^ 0x40;
        } else if (Escapes.radix(letter) > 0) {
            value = Integer.parseInt(escape.getText().substring(2), Escapes.radix(letter));
        } else {
            value = Escapes.control(letter);
        }
        text.add(parsing.encoding.characterOf(value & 0xFF), escape.getStartIndex());
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    String text() {
        return text.text();
    }

    /** The parsing of this text, which ends at that index of the script. */
    Parsing parsing(int end) {
        return text.parsing(end);
    }

    private void checkControl(Token escape) {
        if (escape.getType() == GnuScriptLexer.ESCAPE && parsing.lastCharacter(escape) == 'c') {
            throw parsing.malformed(ErrorKind.INVALID_CONTROL, escape.getStartIndex());
        }
    }
}
