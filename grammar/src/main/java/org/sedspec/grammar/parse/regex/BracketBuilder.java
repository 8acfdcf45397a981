package org.sedspec.grammar.parse.regex;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.regex.RegexParser.BracketExpressionContext;
import org.sedspec.grammar.parse.regex.RegexParser.TermContext;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.BracketItem.CharacterClass;
import org.sedspec.grammar.tree.Regex;

/** Builds a bracket expression (XBD 9.3.5). */
public final class BracketBuilder {
    private final Parsing parsing;
    private final int delimiter;

    public BracketBuilder(Parsing parsing, int delimiter) {
        this.parsing = parsing;
        this.delimiter = delimiter;
    }

    public Regex build(BracketExpressionContext bracket, boolean ignoreCase) {
        boolean negated = parsing.lastCharacter(bracket.start) == '^';
        if (negated && ignoreCase) {
            parsing.note(ScriptIssue.IGNORE_CASE_NON_MATCHING_LIST, bracket.start);
        }
        List<BracketItem> items = new ArrayList<>();
        LocaleTerms defined = new LocaleTerms(parsing);
        for (TermContext term : bracket.term()) {
            if (!defined.take(term)) {
                items.add(term(term));
            }
        }
        noteSpelling(bracket.start.getStartIndex() + 1, bracket.stop.getStartIndex());
        noteEscapes(bracket.start.getStopIndex() + 1, bracket.stop.getStartIndex());
        noteBareClass(bracket.start.getStopIndex() + 1, bracket.stop.getStartIndex() - 1);
        checkBareClass(bracket, items);
        return defined.with(negated, items);
    }

    private BracketItem term(TermContext term) {
        if (term.CHARACTER_CLASS() != null) {
            return characterClass(term.start);
        }
        if (term.EQUIVALENCE_CLASS() != null) {
            return equivalenceClass(term.start);
        }
        return term.last == null ? new BracketItem.Single(element(term.start)) : range(term);
    }

    /** Clause bracket.range: only the POSIX locale's order is specified. */
    private BracketItem range(TermContext term) {
        int first = element(term.start);
        int last = element(term.stop);
        if (last < first) {
            throw parsing.refuse(
                    ErrorKind.INVALID_RANGE, ScriptIssue.REVERSED_RANGE, term.start.getStartIndex(), term.getText());
        }
        if (parsing.encoding != Encoding.SINGLE_BYTE) {
            parsing.note(ScriptIssue.RANGE_IN_LOCALE, term.start.getStartIndex(), term.stop.getStopIndex() + 1);
        }
        return new BracketItem.Range(first, last);
    }

    /** Clauses bracket.collating-symbol, bracket.unknown-collating-symbol: each character is one, and nothing else. */
    private int element(Token token) {
        if (token.getType() == RegexLexer.LIST_CHARACTER) {
            return parsing.lastCharacter(token);
        }
        parsing.note(ScriptIssue.COLLATING_ELEMENT, token);
        String name = name(token);
        if (name.codePointCount(0, name.length()) != 1) {
            throw parsing.refuse(ErrorKind.UNKNOWN_COLLATING_ELEMENT, null, token.getStartIndex(), token.getText());
        }
        return name.codePointAt(0);
    }

    /** Clause bracket.equivalence-class: a character that is in no class stands for itself. */
    private BracketItem equivalenceClass(Token token) {
        int character = element(token);
        if (parsing.encoding != Encoding.SINGLE_BYTE) {
            parsing.note(ScriptIssue.EQUIVALENCE_IN_LOCALE, token);
        }
        if (character == '-' || character == ']') {
            parsing.note(ScriptIssue.EQUIVALENCE_OF_META_CHARACTER, token);
        }
        return new BracketItem.Single(character);
    }

    private BracketItem characterClass(Token token) {
        String name = name(token);
        for (CharacterClass known : CharacterClass.values()) {
            if (known.keyword().equals(name)) {
                return known;
            }
        }
        throw parsing.refuse(
                ErrorKind.UNKNOWN_CLASS, ScriptIssue.UNKNOWN_CLASS, token.getStartIndex(), token.getText());
    }

    /** What stands between the two-character delimiters of a symbol or a class. */
    private String name(Token token) {
        return parsing.text.slice(token.getStartIndex() + 2, token.getStopIndex() - 1);
    }

    /** Clause bracket.backslash: it is a member of the list, but the 2017 sed page can be read otherwise. */
    private void noteSpelling(int start, int closingBracket) {
        for (int at = start; at <= closingBracket; at++) {
            boolean afterBackslash = parsing.text.at(at - 1) == '\\';
            if (parsing.text.at(at) == delimiter) {
                parsing.note(
                        afterBackslash ? ScriptIssue.ESCAPED_DELIMITER_IN_BRACKET : ScriptIssue.DELIMITER_IN_BRACKET,
                        at);
                parsing.note(ScriptIssue.BARE_DELIMITER_IN_BRACKET, at);
            } else if (afterBackslash && parsing.text.at(at) == 'n') {
                parsing.note(ScriptIssue.NEWLINE_ESCAPE_IN_BRACKET, at - 1);
            }
        }
    }

    /** Clause bracket.backslash: what GNU sed would read as an escape. It takes two backslashes as a pair. */
    private void noteEscapes(int first, int closingBracket) {
        int at = first;
        while (parsing.has(Choice.C_ESCAPES) && at < closingBracket - 1) {
            boolean backslash = parsing.text.at(at) == '\\';
            int end = backslash ? endOfEscape(at + 1, closingBracket) : at;
            if (end > at + 1) {
                parsing.note(ScriptIssue.ESCAPE_IN_BRACKET, at, end);
            }
            at += backslash ? 2 : 1;
        }
    }

    /** Where the escape with its letter at {@code letter} ends; {@code letter} itself if there is none. */
    private int endOfEscape(int letter, int limit) {
        int kind = parsing.text.at(letter);
        if ("afnrtv".indexOf(kind) >= 0) {
            return letter + 1;
        }
        if (kind == 'c') {
            return letter + 2;
        }
        int radix = kind == 'x' ? 16 : kind == 'd' ? 10 : 8;
        int last = "dox".indexOf(kind) < 0 ? letter : Math.min(limit - 1, letter + (kind == 'x' ? 2 : 3));
        int end = letter + 1;
        while (end <= last && parsing.text.at(end) < 0x80 && Character.digit(parsing.text.at(end), radix) >= 0) {
            end++;
        }
        return end > letter + 1 ? end : letter;
    }

    /** Clause bracket.bare-class: {@code [:alpha:]} is taken as a list of its characters. */
    private void noteBareClass(int first, int last) {
        int character = parsing.text.at(first);
        if (last - first >= 2 && character == parsing.text.at(last) && ".=:".indexOf(character) >= 0) {
            parsing.note(ScriptIssue.BARE_CLASS, first);
        }
    }

    /** GNU sed takes a list of single characters between two colons for a class whose outer brackets were forgotten. */
    private void checkBareClass(BracketExpressionContext bracket, List<BracketItem> items) {
        String list = parsing.text.slice(bracket.start.getStopIndex() + 1, bracket.stop.getStartIndex());
        boolean bare = list.startsWith(":")
                && list.endsWith(":")
                && !list.replace(":", "").isEmpty();
        if (bare && items.size() == list.codePointCount(0, list.length()) && parsing.has(Choice.BARE_CLASS_REFUSED)) {
            throw parsing.refuse(
                    ErrorKind.BARE_CLASS, ScriptIssue.BARE_CLASS, bracket.start.getStartIndex(), "[" + list + "]");
        }
    }
}
