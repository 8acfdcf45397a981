package org.sedspec.reference.perl;

import java.util.Set;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.Regex;

/** Spells a psed BRE in Perl's notation, for use between slashes. */
final class NativeRegex {
    /** A surrogate stands for a byte that is part of no character; see cycle.pl. */
    private static final String STRAY_BYTE = "\\p{Cs}";

    private static final int FIRST_SURROGATE = Character.MIN_SURROGATE;
    private static final int LAST_SURROGATE = Character.MAX_SURROGATE;

    private final Set<PerlLibrary> needs;

    NativeRegex(Set<PerlLibrary> needs) {
        this.needs = needs;
    }

    /** Only single characters may be repeated in it. */
    String spell(Regex regex) {
        if (regex instanceof Regex.Literal literal) {
            return Quoting.symbol(literal.character());
        }
        if (regex instanceof Regex.AnyCharacter) {
            return "\\P{Cs}";
        }
        if (regex instanceof Regex.Bracket bracket) {
            return bracket(bracket);
        }
        if (regex instanceof Regex.Anchor anchor) {
            return anchor(anchor);
        }
        if (regex instanceof Regex.BackReference reference) {
            return "\\g{" + reference.number() + "}";
        }
        if (regex instanceof Regex.Repeat repeat) {
            return spell(repeat.body()) + quantifier(repeat);
        }
        StringBuilder parts = new StringBuilder();
        for (Regex part : regex.children()) {
            parts.append(spell(part));
        }
        return regex instanceof Regex.Group ? "(" + parts + ")" : parts.toString();
    }

    private static String quantifier(Regex.Repeat repeat) {
        if (repeat.unbounded()) {
            return repeat.min() == 0 ? "*" : repeat.min() == 1 ? "+" : "{" + repeat.min() + ",}";
        }
        return "{" + repeat.min() + (repeat.max() == repeat.min() ? "" : "," + repeat.max()) + "}";
    }

    private String bracket(Regex.Bracket bracket) {
        StringBuilder list = new StringBuilder();
        for (BracketItem item : bracket.items()) {
            if (item instanceof BracketItem.Single single) {
                list.append(Quoting.symbol(single.character()));
            } else if (item instanceof BracketItem.Range range) {
                list.append(range(range.first(), range.last()));
            } else if (item instanceof BracketItem.CharacterClass name) {
                list.append(property(name.name().charAt(0) + name.keyword().substring(1)));
            }
        }
        return bracket.negated() ? "[^" + list + STRAY_BYTE + "]" : "[" + list + "]";
    }

    /** A range holds stray bytes alone, if it ends with one, or else characters alone. */
    private static String range(int first, int last) {
        if (first < FIRST_SURROGATE && Encoding.isInvalidByte(last)) {
            return range(FIRST_SURROGATE, last);
        }
        if (first <= LAST_SURROGATE && last > LAST_SURROGATE) {
            String below = first < FIRST_SURROGATE ? range(first, FIRST_SURROGATE - 1) : "";
            return below + range(LAST_SURROGATE + 1, last);
        }
        return Quoting.symbol(first) + "-" + Quoting.symbol(last);
    }

    private String anchor(Regex.Anchor anchor) {
        String form = switch (anchor) {
            case START, BUFFER_START -> "\\A";
            case END, BUFFER_END -> "\\z";
            case WORD_START -> "(?<!W)(?=W)";
            case WORD_END -> "(?<=W)(?!W)";
            case WORD_BOUNDARY -> "(?:(?<!W)(?=W)|(?<=W)(?!W))";
            case NOT_WORD_BOUNDARY, INNER_NOT_WORD_BOUNDARY -> "(?:(?<=W)(?=W)|(?<!W)(?!W))";
        };
        return form.contains("W") ? form.replace("W", property("Word")) : form;
    }

    private String property(String name) {
        needs.add(PerlLibrary.CLASSES);
        return "\\p{IsSed" + name + "}";
    }
}
