package org.sedspec.grammar.parse;

import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.Reliance;
import org.sedspec.grammar.source.Encoding;

/** What a backslash makes of an ordinary character in an RE or a replacement, which POSIX leaves open. */
public final class Escapes {
    private static final String LETTERS = "afnrtv";
    private static final String CONTROLS = "\007\f\n\r\t\013";

    private Escapes() {}

    /** The control character that C writes with this letter, if any; otherwise the same character. */
    public static int control(int letter) {
        int index = LETTERS.indexOf(letter);
        return index < 0 ? letter : CONTROLS.charAt(index);
    }

    /**
     * The character that the escape stands for. One that only GNU sed gives a meaning is refused, since a script that
     * has it would otherwise run and do something else.
     */
    public static int resolve(Parsing parsing, Token escape, String gnuOnly, Reliance reliance) {
        parsing.note(reliance, escape);
        int afterBackslash = escape.getStartIndex() + 1;
        int character = parsing.text.at(afterBackslash);
        if (!parsing.has(Choice.C_ESCAPES)) {
            return character;
        }
        if (escape.getStopIndex() > afterBackslash) {
            int value = Integer.parseInt(escape.getText().substring(2), 16);
            return value >= 0x80 && parsing.encoding == Encoding.UTF_8 ? Encoding.INVALID_BYTE_BASE + value : value;
        }
        int next = parsing.text.at(afterBackslash + 1);
        boolean numbered = (character == 'd' || character == 'o') && next >= '0' && next <= '9';
        if (numbered || gnuOnly.indexOf(character) >= 0) {
            throw parsing.refuse(ErrorKind.GNU_ESCAPE, reliance, escape.getStartIndex(), escape.getText());
        }
        return control(character);
    }
}
