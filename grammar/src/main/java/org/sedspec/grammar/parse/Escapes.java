package org.sedspec.grammar.parse;

import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Parsing.Refusal;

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

    /** Whether GNU sed takes the backslash at the index to start the name of one character. */
    public static boolean namesCharacter(ScriptText text, int backslash) {
        int letter = text.at(backslash + 1);
        int next = text.at(backslash + 2);
        return control(letter) != letter || letter == 'c' || (next < 0x80 && Character.digit(next, radix(letter)) >= 0);
    }

    /** The base of the number that follows this letter in GNU sed; 0 if none does. */
    public static int radix(int letter) {
        return switch (letter) {
            case 'o' -> 8;
            case 'd' -> 10;
            case 'x' -> 16;
            default -> 0;
        };
    }

    /**
     * The character that the escape stands for. One that only GNU sed gives a meaning is refused, since a script that
     * has it would otherwise run and do something else.
     */
    public static int resolve(Parsing parsing, Token escape, String gnuOnly, ScriptIssue issue) {
        parsing.note(issue, escape);
        int afterBackslash = escape.getStartIndex() + 1;
        int character = parsing.text.at(afterBackslash);
        if (!parsing.has(Choice.C_ESCAPES)) {
            return character;
        }
        if (escape.getStopIndex() > afterBackslash) {
            return parsing.encoding.characterOf(
                    Integer.parseInt(escape.getText().substring(2), 16));
        }
        if (gnuOnly.indexOf(character) >= 0
                || (control(character) == character && namesCharacter(parsing.text, escape.getStartIndex()))) {
            throw gnuOnly(parsing, escape, issue);
        }
        return control(character);
    }

    /** The error for an escape of GNU sed's, which names it with its digits. */
    public static Refusal gnuOnly(Parsing parsing, Token escape, ScriptIssue issue) {
        int start = escape.getStartIndex();
        int radix = radix(parsing.text.at(start + 1));
        int end = start + 2;
        while (end < start + (radix == 16 ? 4 : 5) && Character.digit(parsing.text.at(end), radix) >= 0) {
            end++;
        }
        return parsing.refuse(ErrorKind.GNU_ESCAPE, issue, start, parsing.text.slice(start, end));
    }
}
