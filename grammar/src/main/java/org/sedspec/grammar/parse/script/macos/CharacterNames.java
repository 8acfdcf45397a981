package org.sedspec.grammar.parse.script.macos;

import java.util.List;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.parse.RewrittenText;
import org.sedspec.grammar.parse.ScriptText;

/** The names of XBD table 6-1 and of ASCII's controls, which macOS takes in {@code [.name.]} and {@code [=name=]}. */
final class CharacterNames {
    /** The names of the characters from 0 to 64, with commas between synonyms. */
    private static final String UP_TO_LETTERS = "NUL SOH STX ETX EOT ENQ ACK BEL,alert BS,backspace HT,tab LF,newline"
            + " VT,vertical-tab FF,form-feed CR,carriage-return SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC"
            + " IS4,FS IS3,GS IS2,RS IS1,US space exclamation-mark quotation-mark number-sign dollar-sign"
            + " percent-sign ampersand apostrophe left-parenthesis right-parenthesis asterisk plus-sign comma"
            + " hyphen,hyphen-minus period,full-stop slash,solidus zero one two three four five six seven eight nine"
            + " colon semicolon less-than-sign equals-sign greater-than-sign question-mark commercial-at";

    private static final String AFTER_CAPITALS = "left-square-bracket backslash,reverse-solidus right-square-bracket"
            + " circumflex,circumflex-accent underscore,low-line grave-accent";

    private static final String AFTER_LETTERS =
            "left-brace,left-curly-bracket vertical-line right-brace,right-curly-bracket tilde DEL";

    private CharacterNames() {}

    /** Copies a bracket expression, with each name in it replaced by its character. */
    static void copyBracket(ScriptText script, Token bracket, RewrittenText regex) {
        int copied = bracket.getStartIndex();
        int end = bracket.getStopIndex();
        for (int at = copied + 1; at < end; at++) {
            int mark = script.at(at + 1);
            if (script.at(at) != '[' || (mark != '.' && mark != '=')) {
                continue;
            }
            int close = at + 2;
            while (close < end && !(script.at(close) == mark && script.at(close + 1) == ']')) {
                close++;
            }
            int character = named(script.slice(at + 2, close));
            if (character >= 0) {
                regex.copy(copied, at + 2);
                regex.add(character, at + 2);
                copied = close;
            }
            at = close;
        }
        regex.copy(copied, end + 1);
    }

    /** The character with this name; -1 if there is none. */
    private static int named(String name) {
        return Math.max(
                find(name, UP_TO_LETTERS, 0),
                Math.max(find(name, AFTER_CAPITALS, '['), find(name, AFTER_LETTERS, '{')));
    }

    private static int find(String name, String names, int first) {
        String[] characters = names.split(" ", -1);
        for (int index = 0; index < characters.length; index++) {
            if (List.of(characters[index].split(",", -1)).contains(name)) {
                return first + index;
            }
        }
        return -1;
    }
}
