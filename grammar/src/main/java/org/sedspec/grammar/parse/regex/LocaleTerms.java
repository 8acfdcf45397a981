package org.sedspec.grammar.parse.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.regex.RegexParser.TermContext;
import org.sedspec.grammar.source.LocaleTables;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.Regex;

/**
 * The terms of one bracket expression that the {@link LocaleTables} define. Each is written out as its members, so the
 * matcher needs no locale: {@code [[=v=][.ch.]]} becomes the tree of {@code [vw]|ch}.
 */
final class LocaleTerms {
    private final Parsing parsing;
    private final LocaleTables tables;
    private final List<String> members = new ArrayList<>();

    /** A dialect whose text knows no collating elements takes only the locale's classes. */
    LocaleTerms(Parsing parsing) {
        this.parsing = parsing;
        this.tables = parsing.has(Syntax.Choice.NO_COLLATING_ELEMENTS)
                ? new LocaleTables(parsing.tables.classes(), List.of())
                : parsing.tables;
    }

    /** Takes the term, if the tables define it. */
    boolean take(TermContext term) {
        Optional<List<String>> found =
                tables.order().isEmpty() && tables.classes().isEmpty() ? Optional.empty() : membersOf(term);
        members.addAll(found.orElse(List.of()));
        return found.isPresent();
    }

    /**
     * The whole expression, given its other terms. Clauses bracket.multi-character, match.collating-element-length: a
     * matching list takes the elements of several characters that it names, and a non-matching list takes none.
     */
    Regex with(boolean negated, List<BracketItem> others) {
        List<BracketItem> items = new ArrayList<>(others);
        List<Regex> alternatives = new ArrayList<>();
        for (String member : members) {
            if (member.length() == 1) {
                items.add(new BracketItem.Single(member.charAt(0)));
            } else if (!negated) {
                alternatives.add(spelled(member));
            }
        }
        if (alternatives.isEmpty()) {
            return new Regex.Bracket(negated, items);
        }
        alternatives.add(new Regex.Bracket(false, items));
        return new Regex.Alternation(alternatives);
    }

    /** Clauses class.locale-defined, bracket.primary-equivalence, bracket.collating-symbol. */
    private Optional<List<String>> membersOf(TermContext term) {
        String name = name(term.start);
        if (term.CHARACTER_CLASS() != null) {
            return Optional.ofNullable(tables.classes().get(name));
        }
        Optional<List<String>> equivalents = tables.equivalents(name);
        if (term.EQUIVALENCE_CLASS() != null || equivalents.isEmpty()) {
            return equivalents;
        }
        if (term.last != null) {
            return range(term);
        }
        return term.start.getType() == RegexLexer.COLLATING_SYMBOL ? Optional.of(List.of(name)) : Optional.empty();
    }

    /** Clause bracket.range-locale: the elements between the two in the locale's order, as in the POSIX locale. */
    private Optional<List<String>> range(TermContext term) {
        List<String> sequence = tables.sequence();
        int first = sequence.indexOf(name(term.start));
        int last = sequence.indexOf(name(term.stop));
        if (last < 0) {
            return Optional.empty();
        }
        if (last < first) {
            throw parsing.refuse(
                    ErrorKind.INVALID_RANGE, ScriptIssue.RANGE_IN_LOCALE, term.start.getStartIndex(), term.getText());
        }
        parsing.note(ScriptIssue.RANGE_IN_LOCALE, term.start.getStartIndex(), term.stop.getStopIndex() + 1);
        return Optional.of(sequence.subList(first, last + 1));
    }

    /** A character itself, or what stands between the two-character delimiters of a symbol or a class. */
    private String name(Token token) {
        int type = token.getType();
        int delimiter = type == RegexLexer.COLLATING_SYMBOL
                        || type == RegexLexer.EQUIVALENCE_CLASS
                        || type == RegexLexer.CHARACTER_CLASS
                ? 2
                : 0;
        return parsing.text.slice(token.getStartIndex() + delimiter, token.getStopIndex() + 1 - delimiter);
    }

    private static Regex spelled(String element) {
        List<Regex> characters = new ArrayList<>();
        for (int at = 0; at < element.length(); at++) {
            characters.add(new Regex.Literal(element.charAt(at)));
        }
        return new Regex.Concatenation(characters);
    }
}
