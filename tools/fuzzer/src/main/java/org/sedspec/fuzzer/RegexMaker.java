package org.sedspec.fuzzer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.sedspec.fuzzer.Repertoire.Capability;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.Regex.Anchor;
import org.sedspec.grammar.tree.Regex.Group;
import org.sedspec.grammar.tree.Regex.Repeat;

/** Makes REs over the run's alphabet. */
final class RegexMaker {
    private static final int MOST_GROUPS = 9;
    static final List<Anchor> WORD_ANCHORS =
            List.of(Anchor.WORD_START, Anchor.WORD_END, Anchor.WORD_BOUNDARY, Anchor.NOT_WORD_BOUNDARY);

    private final Recipe recipe;
    private final boolean utf8;
    private final List<Integer> closedGroups = new ArrayList<>();
    private int groups;

    RegexMaker(Recipe recipe, boolean utf8) {
        this.recipe = recipe;
        this.utf8 = utf8;
    }

    /** For steering a script: mostly so plain that it matches about half of the lines. */
    Pattern plain() {
        if (recipe.chance(0.15)) {
            return rich();
        } else if (recipe.uses(Ingredient.ANCHOR, 0.08)) {
            Regex emptyLine = Trees.sequence(List.of(Anchor.START, Anchor.END));
            return Pattern.of(recipe.pick(List.of(Anchor.START, Anchor.END, emptyLine)));
        }
        Regex atom = character();
        if (recipe.uses(Ingredient.STAR, 0.08)) {
            atom = Trees.star(atom);
        }
        List<Regex> parts = new ArrayList<>(List.of(recipe.uses(Ingredient.GROUP, 0.2) ? new Group(1, atom) : atom));
        if (recipe.chance(0.15)) {
            parts.add(character());
        }
        return Pattern.of(anchored(parts));
    }

    /** For trying the matcher. */
    Pattern rich() {
        Pattern pattern = any();
        while (recipe.avoidsAmbiguousGroups() && AmbiguousGroups.affectsMatch(pattern.regex())) {
            pattern = any();
        }
        return pattern;
    }

    private Pattern any() {
        groups = 0;
        closedGroups.clear();
        if (recipe.has(Ingredient.EXTENDED) && recipe.uses(Ingredient.MINIMAL, 0.5)) {
            Repeat repeat = repeat(character());
            Regex minimal = new Repeat(repeat.body(), repeat.min(), repeat.max(), true);
            return Pattern.of(anchored(new ArrayList<>(List.of(character(), new Group(1, minimal), character()))));
        }
        return Pattern.of(alternatives(0.2, () -> anchored(recipe.some(1, recipe.between(2, 4), () -> piece(2)))));
    }

    private Regex alternatives(double probability, Supplier<Regex> branch) {
        return hasOperators() && recipe.chance(probability)
                ? new Regex.Alternation(recipe.some(2, 3, branch))
                : branch.get();
    }

    private boolean hasOperators() {
        return recipe.has(Ingredient.EXTENDED) || recipe.has(Ingredient.ESCAPED_OPERATORS);
    }

    private Regex anchored(List<Regex> parts) {
        while (recipe.uses(Ingredient.WORDS, 0.35)) {
            parts.add(
                    recipe.between(0, parts.size()),
                    recipe.pick(
                            recipe.hasRegexExtensions() ? WORD_ANCHORS : List.of(Anchor.WORD_START, Anchor.WORD_END)));
        }
        if (recipe.uses(Ingredient.BUFFER_ANCHOR, 0.4)) {
            boolean atStart = recipe.chance(0.5);
            parts.add(atStart ? 0 : parts.size(), atStart ? Anchor.BUFFER_START : Anchor.BUFFER_END);
        }
        if (recipe.uses(Ingredient.ANCHOR, recipe.has(Ingredient.MULTILINE) ? 0.4 : 0.22)) {
            parts.add(0, Anchor.START);
        }
        if (recipe.uses(Ingredient.ANCHOR, recipe.has(Ingredient.MULTILINE) ? 0.4 : 0.22)) {
            parts.add(Anchor.END);
        }
        return Trees.sequence(parts);
    }

    private Regex piece(int depth) {
        Regex atom = atom(depth);
        boolean repeats = recipe.has(Ingredient.STAR) || recipe.has(Ingredient.INTERVAL);
        return repeats && recipe.chance(atom instanceof Group ? 0.6 : 0.45) ? repeat(atom) : atom;
    }

    private Regex atom(int depth) {
        if (!closedGroups.isEmpty()
                && ((recipe.can(Capability.ERE_BACK_REFERENCES) && recipe.hasRegexExtensions())
                        || !recipe.has(Ingredient.EXTENDED))
                && recipe.uses(Ingredient.BACK_REFERENCE, 0.4)) {
            return new Regex.BackReference(recipe.pick(closedGroups));
        } else if (depth == 0 || groups == MOST_GROUPS || !recipe.uses(Ingredient.GROUP, depth == 2 ? 0.55 : 0.4)) {
            return character();
        }
        int number = ++groups;
        Regex body = alternatives(0.45, () -> Trees.sequence(recipe.some(1, 2, () -> piece(depth - 1))));
        closedGroups.add(number);
        return new Group(number, body);
    }

    private Repeat repeat(Regex body) {
        if (hasOperators() && recipe.chance(0.4)) {
            return recipe.chance(0.5) ? new Repeat(body, 1, Repeat.UNBOUNDED, false) : new Repeat(body, 0, 1, false);
        } else if (!recipe.has(Ingredient.INTERVAL) || recipe.uses(Ingredient.STAR, 0.5)) {
            return new Repeat(body, 0, Repeat.UNBOUNDED, false);
        }
        int min = recipe.pick(List.of(0, 0, 1, 1, 2, 2, 3));
        return new Repeat(body, min, recipe.chance(0.3) ? Repeat.UNBOUNDED : min + recipe.between(0, 2), false);
    }

    private Regex character() {
        if (recipe.uses(Ingredient.WORDS, 0.25)) {
            return Shorthand.of(recipe.pick(Shorthand.lettersOf(recipe.repertoire())))
                    .list();
        } else if (recipe.uses(Ingredient.BRACKET, 0.25)) {
            return new Regex.Bracket(recipe.chance(0.4), recipe.some(1, 2, this::bracketItem));
        } else if (recipe.uses(Ingredient.NEWLINE, 0.1)) {
            return new Regex.Literal('\n');
        }
        return recipe.chance(0.2) ? new Regex.AnyCharacter() : new Regex.Literal(recipe.character());
    }

    private BracketItem bracketItem() {
        if (recipe.chance(0.15) && !utf8) {
            int first = recipe.pick("ab");
            return new BracketItem.Range(first, first + recipe.between(0, 2));
        }
        return recipe.chance(0.15) && !recipe.has(Ingredient.MULTIBYTE)
                ? recipe.pick(List.of(BracketItem.CharacterClass.values()))
                : new BracketItem.Single(
                        recipe.can(Capability.NEWLINE_IN_LIST) && recipe.uses(Ingredient.NEWLINE, 0.2)
                                ? '\n'
                                : recipe.character());
    }
}
