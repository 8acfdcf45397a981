package org.sedspec.grammar.parse.script.macos;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Escapes;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.BracketItem.CharacterClass;
import org.sedspec.grammar.tree.Regex;

/**
 * A backslash before a character that is not special: that character, or under -H perhaps an enhanced feature. An
 * escaped letter keeps its case under the I flag.
 */
final class MacosRegexEscapes {
    private static final String ATOMS = "<>bBdDsSwW";

    /** The most hexadecimal digits that a character's number can need. */
    private static final int LONGEST_CODE = 6;

    private final Parsing parsing;
    private final MacosRegexBuilder regex;

    MacosRegexEscapes(Parsing parsing, MacosRegexBuilder regex) {
        this.parsing = parsing;
        this.regex = regex;
    }

    Regex build(Token escape) {
        int letter = parsing.text.at(escape.getStartIndex() + 1);
        boolean enhanced = MacosGrammar.isEnhanced(parsing);
        if (enhanced && ATOMS.indexOf(letter) >= 0) {
            parsing.note(regex.byKind(ScriptIssue.WORD_ATOM, ScriptIssue.ERE_WORD_ATOM), escape);
            return atom(letter);
        }
        parsing.note(regex.byKind(basicIssue(letter), ScriptIssue.ERE_ESCAPED_ORDINARY), escape);
        if (!enhanced) {
            return new Regex.Literal(letter);
        }
        return switch (letter) {
            case 'Q' -> escape.getText().length() == 2 ? regex.literal(letter) : quotation(escape.getText());
            case 'x' -> coded(escape);
            case 'e' -> new Regex.Literal('\033');
            case 'v' -> new Regex.Literal(letter);
            default -> new Regex.Literal(Escapes.control(letter));
        };
    }

    private static ScriptIssue basicIssue(int character) {
        return switch (character) {
            case ']' -> ScriptIssue.ESCAPED_RIGHT_BRACKET;
            case '+', '?', '|' -> ScriptIssue.ESCAPED_OPERATOR;
            case '}' -> ScriptIssue.MALFORMED_INTERVAL;
            default -> ScriptIssue.ESCAPED_ORDINARY;
        };
    }

    private static Regex atom(int letter) {
        return switch (letter) {
            case '<' -> Regex.Anchor.WORD_START;
            case '>' -> Regex.Anchor.WORD_END;
            case 'b' -> Regex.Anchor.WORD_BOUNDARY;
            case 'B' -> Regex.Anchor.NOT_WORD_BOUNDARY;
            case 'd', 'D' -> new Regex.Bracket(letter == 'D', List.of(CharacterClass.DIGIT));
            case 's', 'S' -> new Regex.Bracket(letter == 'S', List.of(CharacterClass.SPACE));
            default -> new Regex.Bracket(letter == 'W', List.of(CharacterClass.ALNUM, new BracketItem.Single('_')));
        };
    }

    /** The text from {@code \Q} to {@code \E} or to the end of the RE. */
    private Regex quotation(String token) {
        String text = token.substring(2, token.length() - (token.endsWith("\\E") ? 2 : 0));
        List<Regex> parts = new ArrayList<>();
        for (int character : text.codePoints().toArray()) {
            parts.add(regex.literal(character));
        }
        return parts.size() == 1 ? parts.get(0) : new Regex.Concatenation(parts);
    }

    /**
     * {@code \x{HEX}} with at most eight digits, or {@code \x} with none, which is a NUL. The first pass has replaced
     * {@code \xHH}.
     */
    private Regex coded(Token escape) {
        String token = escape.getText();
        if (token.length() == 2) {
            return new Regex.Literal(0);
        }
        if (!token.matches("\\\\x\\{[0-9A-Fa-f]{0,8}}")) {
            throw parsing.malformed(ErrorKind.UNCLOSED_INTERVAL, escape.getStartIndex());
        }
        String digits = token.substring(3, token.length() - 1).replaceFirst("^0+", "");
        int code = digits.length() > LONGEST_CODE ? Integer.MAX_VALUE : Integer.parseInt("0" + digits, 16);
        boolean isCharacter = parsing.encoding == Encoding.SINGLE_BYTE
                ? code <= 0xFF
                : code <= Character.MAX_CODE_POINT
                        && (code < Character.MIN_SURROGATE || code > Character.MAX_SURROGATE);
        return isCharacter ? new Regex.Literal(code) : new Regex.Bracket(false, List.of());
    }
}
