package org.sedspec.lint.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.Span.Kind;
import org.sedspec.lint.command.Edit;

/** Suggestions for a repetition that follows another, or follows nothing. Most were meant as plain characters. */
final class RepetitionSuggestions {
    private RepetitionSuggestions() {}

    static Suggestion misplaced(Location location) {
        Span second = location.span();
        Optional<Span> first = second.previous().filter(before -> before.is(Kind.REPETITION));
        String sign = second.text();
        if (sign.endsWith("}")) {
            return Suggestion.advise(first.isPresent() ? group(location) : "an interval must follow what it repeats");
        }
        if (first.isPresent() && !first.get().text().equals(sign)) {
            return Suggestion.advise(sign.endsWith("?") ? Suggestion.SHORTEST_MATCH : group(location));
        }
        String plain = plain(sign);
        boolean afterWildcard = first.flatMap(Span::previous)
                .filter(atom -> atom.is(Kind.ANY_CHARACTER) || atom.is(Kind.BRACKET) || atom.is(Kind.GROUP))
                .isPresent();
        if (afterWildcard) {
            return Suggestion.advise(
                    "one " + sign + " repeats as well as two; for the character itself write " + plain);
        }
        boolean doubled = first.isPresent() || spells(second.next(), sign);
        String advice = doubled
                ? "if " + name(sign) + "s are meant, write " + plain + plain
                : "if the " + name(sign) + " itself is meant, write " + plain;
        return Suggestion.of(
                        advice,
                        Optional.of(doubled ? runs(location.regex().span(), sign) : List.of(location.replace(plain))))
                .changingBehaviour()
                .onlyIf(!location.regex().delimiter().equals(sign.substring(sign.length() - 1)));
    }

    /** Edits for each doubled sign. A BRE takes the two that start {@code **bold**} as a repeated asterisk. */
    private static List<Edit> runs(Span regex, String sign) {
        List<Edit> edits = new ArrayList<>();
        regex.all()
                .filter(part -> part.children().isEmpty()
                        && part.enclosing(Kind.BRACKET).isEmpty())
                .filter(part ->
                        part.text().equals(sign) && (spells(part.previous(), sign) || spells(part.next(), sign)))
                .forEach(part -> edits.add(Edit.replace(part, plain(sign))));
        return edits;
    }

    private static boolean spells(Optional<Span> part, String sign) {
        return part.filter(some -> some.text().equals(sign)).isPresent();
    }

    /** For one that has nothing before it, which stops the parse. */
    static String leading(String sign, boolean afterParenthesis) {
        if (sign.equals("?") && afterParenthesis) {
            return "sed has none of Perl's (? groups: for (?: write a plain group, and for a look-ahead or look-behind"
                    + " match the text in a group and put it back";
        }
        return sign.endsWith("{")
                ? "for a plain brace write [{]"
                : "if the " + name(sign) + " itself is meant, write " + plain(sign)
                        + (sign.equals("*") ? "; for any text, write .*" : "");
    }

    private static String group(Location location) {
        return "put the first repetition in a group, as in " + (location.isExtended() ? "(a{2})*" : "\\(a\\{2\\}\\)*");
    }

    /** In a BRE it is the backslash that makes {@code \+} an operator. */
    private static String plain(String sign) {
        return sign.startsWith("\\") ? sign.substring(1) : "\\" + sign;
    }

    private static String name(String sign) {
        return sign.endsWith("*") ? "asterisk" : sign.endsWith("+") ? "plus sign" : "question mark";
    }
}
