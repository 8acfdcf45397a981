package org.sedspec.grammar.print;

import java.util.List;
import org.sedspec.grammar.GnuSyntax;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Regex;

/** Writes one RE for use between two delimiters. */
final class RegexPrinter {
    /** None is special in an RE or a replacement. */
    private static final String DELIMITERS = "/%@~";

    private final Syntax syntax;
    private final char delimiter;
    private final StringBuilder text = new StringBuilder();

    /** What turns a parenthesis, a brace or a bar into an operator. */
    private final String operator;

    private RegexPrinter(Syntax syntax, char delimiter) {
        this.syntax = syntax;
        this.delimiter = delimiter;
        operator = syntax.extended() ? "" : "\\";
    }

    static String print(Regex regex, Syntax syntax, char delimiter) {
        RegexPrinter printer = new RegexPrinter(syntax, delimiter);
        printer.alternation(regex);
        return printer.text.toString();
    }

    /** A slash, unless a bracket expression holds one: the 2017 edition does not say that it may. */
    static char delimiterFor(Regex regex) {
        for (int i = 0; i < DELIMITERS.length(); i++) {
            if (!hasInBracket(regex, DELIMITERS.charAt(i))) {
                return DELIMITERS.charAt(i);
            }
        }
        return '/';
    }

    private static boolean hasInBracket(Regex regex, char character) {
        if (regex instanceof Regex.Bracket bracket) {
            return new BracketPrinter(GnuSyntax.BRE).print(bracket).indexOf(character) >= 0;
        }
        return regex.children().stream().anyMatch(child -> hasInBracket(child, character));
    }

    private void alternation(Regex regex) {
        List<Regex> branches = regex instanceof Regex.Alternation ? regex.children() : List.of(regex);
        for (int i = 0; i < branches.size(); i++) {
            text.append(i == 0 ? "" : operator + "|");
            pieces(branches.get(i), true, true);
        }
    }

    /** {@code first} and {@code last} say whether it touches the edges of its branch. */
    private void pieces(Regex regex, boolean first, boolean last) {
        if (regex instanceof Regex.Concatenation concatenation) {
            List<Regex> parts = concatenation.parts();
            for (int i = 0; i < parts.size(); i++) {
                pieces(parts.get(i), first && i == 0, last && i == parts.size() - 1);
            }
        } else if ((regex == Regex.Anchor.START && first) || (regex == Regex.Anchor.END && last)) {
            text.append(regex == Regex.Anchor.START ? '^' : '$');
        } else {
            piece(regex);
        }
    }

    private void piece(Regex regex) {
        if (regex instanceof Regex.Literal literal) {
            literal(literal.character());
        } else if (regex instanceof Regex.AnyCharacter) {
            text.append('.');
        } else if (regex instanceof Regex.Bracket bracket) {
            text.append(new BracketPrinter(syntax).print(bracket));
        } else if (regex instanceof Regex.BackReference reference) {
            text.append('\\').append(reference.number());
        } else if (regex instanceof Regex.Anchor anchor) {
            text.append(anchor(anchor));
        } else if (regex instanceof Regex.Group group) {
            text.append(operator).append('(');
            alternation(group.body());
            text.append(operator).append(')');
        } else if (regex instanceof Regex.Repeat repeat) {
            piece(repeat.body());
            text.append(repetition(repeat));
        } else {
            throw new IllegalArgumentException("needs a group round it: " + regex);
        }
    }

    private void literal(int character) {
        String special = syntax.extended() ? ".[\\*^$()|+?{" : ".[\\*^$";
        if (character == '\n') {
            text.append("\\n");
        } else {
            // Side by side, two bytes that are no characters could be read as one that is.
            boolean wouldJoin = Encoding.isInvalidByte(character)
                    && !text.isEmpty()
                    && Encoding.isInvalidByte(text.codePointBefore(text.length()));
            text.append(character == delimiter || special.indexOf(character) >= 0 || wouldJoin ? "\\" : "")
                    .appendCodePoint(character);
        }
    }

    private String anchor(Regex.Anchor anchor) {
        boolean brackets = syntax.has(Syntax.Choice.WORD_BRACKETS);
        return switch (anchor) {
            case START, END -> {
                if (!syntax.extended()) {
                    throw new IllegalArgumentException("a BRE has anchors only at the edges of a branch");
                }
                yield anchor == Regex.Anchor.START ? "^" : "$";
            }
            case WORD_START -> brackets ? "[[:<:]]" : "\\<";
            case WORD_END -> brackets ? "[[:>:]]" : "\\>";
            case WORD_BOUNDARY -> syntax.wordEscapes().contains("b") ? "\\b" : "\\y";
            case NOT_WORD_BOUNDARY, INNER_NOT_WORD_BOUNDARY -> "\\B";
            case BUFFER_START -> "\\`";
            case BUFFER_END -> "\\'";
        };
    }

    private String repetition(Regex.Repeat repeat) {
        if (repeat.minimal() && (!syntax.extended() || syntax.has(Syntax.Choice.NO_MINIMAL_REPETITION))) {
            throw new IllegalArgumentException("this syntax has no minimal repetition");
        }
        if (repeat.body() instanceof Regex.Anchor && syntax.has(Syntax.Choice.ANCHORS_NOT_REPEATED)) {
            throw new IllegalArgumentException("needs a group round it: " + repeat.body());
        }
        String modifier = repeat.minimal() ? "?" : "";
        if (repeat.unbounded() && (repeat.min() == 0 || (repeat.min() == 1 && syntax.extended()))) {
            return (repeat.min() == 0 ? "*" : "+") + modifier;
        }
        // Straight after another repetition, a question mark would be read as its modifier.
        if (repeat.min() == 0 && repeat.max() == 1 && syntax.extended() && !(repeat.body() instanceof Regex.Repeat)) {
            return "?" + modifier;
        }
        String upper = repeat.unbounded() ? "," : repeat.max() == repeat.min() ? "" : "," + repeat.max();
        return operator + "{" + repeat.min() + upper + operator + "}" + modifier;
    }
}
