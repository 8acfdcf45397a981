package org.sedspec.grammar.parse.script.macos;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Escapes;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.RewrittenText;
import org.sedspec.grammar.parse.regex.RegexEscapes;
import org.sedspec.grammar.parse.script.ScriptLexer;
import org.sedspec.grammar.parse.script.SubstituteBuilder;
import org.sedspec.grammar.parse.script.Tokens;
import org.sedspec.grammar.parse.script.macos.MacosScriptParser.RegexContext;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.ReplacementPart;

/**
 * The first pass over what stands between delimiters. It takes the backslash off each escaped delimiter, and replaces
 * {@code \n}, {@code \r}, {@code \t} and {@code \xHH}. The result keeps any special meaning: {@code \x2E} in an RE
 * matches any character, and {@code \x26} in a replacement is the match. A NUL cuts the rest off.
 */
final class MacosEscapes {
    private final Parsing parsing;

    MacosEscapes(Parsing parsing) {
        this.parsing = parsing;
    }

    /** A delimiter is one byte. */
    void checkDelimiter(Token opening) {
        if (parsing.encoding.encode(parsing.lastCharacter(opening)).length > 1) {
            throw parsing.malformed(ErrorKind.INVALID_CHARACTER, opening.getStartIndex(), opening.getText());
        }
    }

    Pattern regex(Token opening, RegexContext written, boolean ignoreCase) {
        checkDelimiter(opening);
        int start = opening.getStopIndex() + 1;
        int end = written.getChildCount() == 0 ? start : written.stop.getStopIndex() + 1;
        LongLines.check(parsing, start, end);
        RewrittenText regex = new RewrittenText(parsing);
        for (Token token : Tokens.of(written)) {
            if (isNul(token)) {
                parsing.note(characterEscapeInRegex(), token);
                break;
            }
            addToRegex(regex, token, opening.getType() == ScriptLexer.OPEN_REGEX);
        }
        if (regex.isEmpty()) {
            if (ignoreCase) {
                parsing.note(ScriptIssue.IGNORE_CASE_EMPTY_REGEX, start);
            }
            return Pattern.EMPTY;
        }
        checkCharacters(regex.text(), start);
        Pattern parsed = new MacosRegexBuilder(regex.parsing(end), parsing.lastCharacter(opening), ignoreCase).build();
        return new Pattern(parsed.regex(), parsed.groupCount(), parsing.text.slice(start, end));
    }

    private void addToRegex(RewrittenText regex, Token token, boolean inAddress) {
        if (token.getType() == ScriptLexer.ESCAPED_DELIMITER && parsing.lastCharacter(token) != '[') {
            RegexEscapes.noteDelimiter(parsing, token, inAddress);
            regex.add(parsing.lastCharacter(token), token.getStartIndex());
        } else if (token.getType() == MacosScriptLexer.CHARACTER_ESCAPE) {
            regex.add(named(token, characterEscapeInRegex()), token.getStartIndex());
        } else if (token.getType() == MacosScriptLexer.BRACKETS) {
            CharacterNames.copyBracket(parsing.text, token, regex);
        } else {
            regex.copy(token);
        }
    }

    private ScriptIssue characterEscapeInRegex() {
        return parsing.syntax.extended() ? ScriptIssue.ERE_CHARACTER_ESCAPE : ScriptIssue.CHARACTER_ESCAPE;
    }

    List<ReplacementPart> replacement(ParserRuleContext written, Pattern pattern) {
        List<ReplacementPart> parts = new ArrayList<>();
        RewrittenText text = new RewrittenText(parsing);
        for (Token token : Tokens.of(written)) {
            if (isNul(token)) {
                break;
            }
            Optional<ReplacementPart> reference = reference(token, pattern);
            if (reference.isEmpty()) {
                addToReplacement(text, token);
                continue;
            }
            addText(parts, text);
            text = new RewrittenText(parsing);
            parts.add(reference.get());
        }
        addText(parts, text);
        return parts;
    }

    private static void addText(List<ReplacementPart> parts, RewrittenText text) {
        if (!text.isEmpty()) {
            parts.add(new ReplacementPart.Text(text.text()));
        }
    }

    /** A digit after a backslash names a group even if it is the delimiter. */
    private Optional<ReplacementPart> reference(Token token, Pattern pattern) {
        int last = parsing.lastCharacter(token);
        if (token.getType() == ScriptLexer.AMPERSAND
                || token.getType() == ScriptLexer.GROUP_REFERENCE
                || (token.getType() == ScriptLexer.ESCAPED_DELIMITER && last >= '1' && last <= '9')) {
            return Optional.of(SubstituteBuilder.reference(parsing, token, pattern));
        }
        if (token.getType() == MacosScriptLexer.CHARACTER_ESCAPE && valueOf(token) == '&') {
            parsing.note(ScriptIssue.REPLACEMENT_CHARACTER_ESCAPE, token);
            return Optional.of(new ReplacementPart.WholeMatch());
        }
        return Optional.empty();
    }

    private void addToReplacement(RewrittenText text, Token token) {
        int last = parsing.lastCharacter(token);
        if (token.getType() == ScriptLexer.CHARACTERS) {
            text.copy(token);
        } else if (token.getType() == MacosScriptLexer.CHARACTER_ESCAPE || "nrt".indexOf(last) >= 0) {
            parsing.note(ScriptIssue.REPLACEMENT_CHARACTER_ESCAPE, token);
            text.add(valueOf(token), token.getStartIndex());
        } else {
            if (token.getType() == ScriptLexer.ESCAPED_DELIMITER) {
                SubstituteBuilder.noteDelimiter(parsing, token);
            } else if ("&\\\n".indexOf(last) < 0) {
                parsing.note(last == '0' ? ScriptIssue.REPLACEMENT_ZERO : ScriptIssue.REPLACEMENT_ESCAPE, token);
            }
            text.add(last, token.getStartIndex());
        }
    }

    /** A string of y. Before any other character than those of the first pass and itself, a backslash stays. */
    String string(ParserRuleContext written) {
        RewrittenText string = new RewrittenText(parsing);
        for (Token token : Tokens.of(written)) {
            if (isNul(token)) {
                break;
            }
            if (token.getType() == MacosScriptLexer.CHARACTER_ESCAPE) {
                string.add(named(token, ScriptIssue.TRANSLITERATION_CHARACTER_ESCAPE), token.getStartIndex());
            } else if (token.getType() == ScriptLexer.ESCAPED_DELIMITER
                    || token.getText().equals("\\\\")) {
                string.add(parsing.lastCharacter(token), token.getStartIndex());
            } else {
                if (token.getType() == ScriptLexer.ESCAPE) {
                    parsing.note(ScriptIssue.TRANSLITERATION_ESCAPE, token);
                }
                string.copy(token);
            }
        }
        checkCharacters(string.text(), written.start.getStartIndex());
        return string.text();
    }

    /** POSIX has {@code \n} in an RE and in y, but none of the others. */
    private int named(Token escape, ScriptIssue issue) {
        if (!escape.getText().equals("\\n")) {
            parsing.note(issue, escape);
        }
        return valueOf(escape);
    }

    private int valueOf(Token escape) {
        String text = escape.getText();
        return text.length() == 2
                ? Escapes.control(text.charAt(1))
                : parsing.encoding.characterOf(Integer.parseInt(text.substring(2), 16));
    }

    /** A NUL that is written in a script file ends the line there, before the closing delimiter. */
    private boolean isNul(Token token) {
        if (token.getText().indexOf(0) >= 0) {
            throw parsing.refuse(ErrorKind.UNCLOSED_REGEX, ScriptIssue.NOT_TEXT, token.getStartIndex(), "/");
        }
        return token.getType() == MacosScriptLexer.CHARACTER_ESCAPE && valueOf(token) == 0;
    }

    private void checkCharacters(String text, int start) {
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            if (Encoding.isInvalidByte(text.codePointAt(at))) {
                throw parsing.refuse(ErrorKind.INVALID_CHARACTER, ScriptIssue.NOT_TEXT, start, text);
            }
        }
    }
}
