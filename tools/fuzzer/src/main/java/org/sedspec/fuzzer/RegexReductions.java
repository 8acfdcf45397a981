package org.sedspec.fuzzer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.Regex.Alternation;
import org.sedspec.grammar.tree.Regex.BackReference;
import org.sedspec.grammar.tree.Regex.Bracket;
import org.sedspec.grammar.tree.Regex.Concatenation;
import org.sedspec.grammar.tree.Regex.Group;
import org.sedspec.grammar.tree.Regex.Literal;
import org.sedspec.grammar.tree.Regex.Repeat;

/** The smaller forms of a RE. Groups keep their old numbers until {@link #renumbered} closes the gaps. */
final class RegexReductions {
    private static final Regex A = new Literal('a');
    private static final Regex ANY = new Regex.AnyCharacter();

    private RegexReductions() {}

    static List<Regex> of(Regex regex) {
        List<Regex> smaller = new ArrayList<>(regex.children());
        if (regex instanceof Concatenation || regex instanceof Alternation) {
            Edits.cuts(regex.children()).stream()
                    .filter(rest -> rest.size() > 1)
                    .forEach(rest -> smaller.add(rebuilt(regex, rest)));
        } else if (regex instanceof Repeat repeat) {
            smaller.addAll(counts(repeat));
        } else if (regex instanceof Bracket bracket) {
            smaller.addAll(lists(bracket));
        }
        if (!regex.equals(A)) {
            smaller.add(A);
        }
        if (!regex.equals(ANY)
                && !(regex instanceof Literal literal
                        && Character.isLowerCase(literal.character())
                        && literal.character() < 0x80)) {
            smaller.add(ANY);
        }
        Edits.swaps(regex.children(), RegexReductions::of).forEach(children -> smaller.add(rebuilt(regex, children)));
        return smaller;
    }

    private static List<Regex> counts(Repeat repeat) {
        List<Regex> smaller = new ArrayList<>();
        if (repeat.body() instanceof Group group) {
            smaller.add(
                    new Group(group.number(), new Repeat(group.body(), repeat.min(), repeat.max(), repeat.minimal())));
        }
        if (!repeat.equals(Trees.star(repeat.body()))) {
            smaller.add(Trees.star(repeat.body()));
        }
        if (repeat.min() > 0) {
            smaller.add(new Repeat(repeat.body(), repeat.min() - 1, repeat.max(), repeat.minimal()));
        }
        if (repeat.max() > repeat.min()) {
            smaller.add(new Repeat(repeat.body(), repeat.min(), repeat.max() - 1, repeat.minimal()));
        }
        return smaller;
    }

    private static List<Regex> lists(Bracket bracket) {
        List<Regex> smaller = new ArrayList<>();
        for (BracketItem item : bracket.items()) {
            if (item instanceof BracketItem.Single single) {
                smaller.add(new Literal(single.character()));
            }
            if (bracket.items().size() > 1) {
                smaller.add(new Bracket(bracket.negated(), List.of(item)));
            }
        }
        smaller.addAll(List.of(new Literal('b'), new Literal('c')));
        if (bracket.negated()) {
            smaller.add(new Bracket(false, bracket.items()));
        }
        return smaller;
    }

    /** The old numbers of the groups, in their present order. */
    static List<Integer> groups(Regex regex) {
        return Trees.all(regex).stream()
                .filter(Group.class::isInstance)
                .map(group -> ((Group) group).number())
                .toList();
    }

    /** A back-reference to a group that has gone becomes a letter. */
    static Regex renumbered(Regex regex, List<Integer> groups) {
        return rewritten(regex, part -> {
            if (part instanceof BackReference reference) {
                return groups.contains(reference.number())
                        ? new BackReference(groups.indexOf(reference.number()) + 1)
                        : A;
            }
            return part instanceof Group group ? new Group(groups.indexOf(group.number()) + 1, group.body()) : part;
        });
    }

    /** With the change made to every expression, from the inside out. */
    static Regex rewritten(Regex regex, UnaryOperator<Regex> change) {
        return change.apply(rebuilt(
                regex,
                regex.children().stream().map(child -> rewritten(child, change)).toList()));
    }

    private static Regex rebuilt(Regex regex, List<Regex> children) {
        if (regex instanceof Group group) {
            return new Group(group.number(), children.get(0));
        } else if (regex instanceof Repeat repeat) {
            return new Repeat(children.get(0), repeat.min(), repeat.max(), repeat.minimal());
        } else if (regex instanceof Alternation) {
            return new Alternation(children);
        }
        return regex instanceof Concatenation ? new Concatenation(children) : regex;
    }
}
